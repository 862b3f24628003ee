import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';

test('only a rare keyword or format loads the rest of the validator', async ({ form, site }) => {
  const hasLoadedRest = () => site.requests.some((path) => path.includes('/load-from-host-'));
  const failing = () => form.element.evaluate((element) => element.validate().errors.map((unit) => unit.keyword));

  await form.mount({ schema: { properties: { mail: { type: 'string', format: 'email' } } }, value: { mail: 'a' } });
  expect(await failing()).toContain('format');
  expect(hasLoadedRest()).toBe(false);

  await form.set({
    schema: { properties: { host: { type: 'string', format: 'hostname' } }, unevaluatedProperties: false },
    value: { host: 'a_b', other: 1 },
  });
  expect(await failing()).toEqual(expect.arrayContaining(['format', 'unevaluatedProperties']));
  expect(hasLoadedRest()).toBe(true);
  expect(await form.value()).toEqual({ host: 'a_b', other: 1 });
});

test('a lazy chunk names all the files that it needs, so that they load side by side', () => {
  const folder = new URL('../dist/browser/', import.meta.url);
  const importsOf = (name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/(?:from|import)"\.\/(.+?)"/g)]
      .map(([, file]) => file)
      .filter((file) => file !== 'schema-form.js');
  const chunks = readdirSync(folder).filter((name) => name.endsWith('.js'));
  expect(chunks.flatMap(importsOf).flatMap(importsOf)).not.toEqual([]);
  for (const chunk of chunks)
    expect(importsOf(chunk), chunk).toEqual(expect.arrayContaining(importsOf(chunk).flatMap(importsOf)));
});
