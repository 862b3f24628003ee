import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, test } from './support/fixtures.js';
import { keepNodeEnv } from './support/keep-node-env.js';

test('as npm start serves it, the first form makes a real round trip', async ({ page, form, pageErrors, request }) => {
  test.slow();
  pageErrors.allow(/status of 422/);
  const root = fileURLToPath(new URL('../demo', import.meta.url));
  const cacheDir = test.info().outputPath('node_modules/.vite');
  const server = await keepNodeEnv(() =>
    createServer({ root, cacheDir, logLevel: 'error', server: { port: 0, watch: null } }),
  );
  try {
    const [url] = (await server.listen()).resolvedUrls.local;
    await page.goto(url);
    await page.getByRole('button', { name: 'Send to the server' }).click();
    await expect(form.part('error', '/username')).toContainText('That name is taken');
    await expect(form.control('/username')).toBeFocused();

    await form.control('/username').fill('ada-2');
    await expect(form.part('error')).toHaveCount(0);
    await form.submit();
    await expect(page.getByText('The server accepted the value')).toBeVisible();

    await page.getByRole('textbox', { name: 'Schema', exact: true }).fill('{ "required": ["more"] }');
    await expect(page.getByText('The server accepted the value')).toHaveCount(0);

    const post = async (data) => (await request.post(`${url}submit`, { data })).json();
    expect(await post({ schema: {}, value: 'x'.repeat(1e6) })).toEqual({
      status: 413,
      detail: 'The request is larger than 1 MB.',
    });
    expect(await post({ schema: { $ref: '#/none' }, value: 1 })).toMatchObject({
      status: 400,
      detail: expect.stringContaining('#/none'),
    });
    expect(await post('plain text')).toMatchObject({ status: 415 });
  } finally {
    await server.close();
  }
});
