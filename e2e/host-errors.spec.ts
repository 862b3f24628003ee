import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';

const read = (name) => JSON.parse(readFileSync(new URL(`validator-outputs/${name}.json`, import.meta.url), 'utf8'));
const [schema, value] = [read('schema'), read('value')];
const WRONG = ['/customer', '/email', '/size', '/km~1h ~0 größe', '/address', '/lines/1/sku', '/lines/1/quantity'];

/** For each answer: a field, and the message that shows only if the answer was read. */
const ANSWERS = {
  ajv: ['/email', 'must NOT have fewer than 6 characters'],
  cfworker: ['/km~1h ~0 größe', '11 is greater than 10.'],
  fastapi: ['/lines/1/sku', 'field required'],
  'hyperjump-basic': ['/lines/1/sku', 'Enter a value'],
  'hyperjump-detailed': ['/address', 'Enter a value'],
  schemasafe: ['/customer', 'Enter a value'],
  sourcemeta: ['/address', 'The object value was expected to define the property "address"'],
  'standard-schema-zod': ['/lines/1/quantity', 'Too small: expected number to be >=1'],
};

/** The pointer of each message on the page. */
async function marked(form) {
  const pointers = await form
    .part('error')
    .evaluateAll((errors) => errors.map((error) => error.closest('[data-pointer]').dataset.pointer));
  return pointers.sort();
}

for (const [name, [pointer, message]] of Object.entries(ANSWERS)) {
  test(`${name} puts one message on each wrong field, also after a refused submit`, async ({ form }) => {
    // It names /address alone, beside the errors that the loaded value shows anyway.
    const atFirst = name === 'sourcemeta' ? WRONG.filter((at) => !/customer|sku/.test(at)) : WRONG;
    await form.mount({ schema, value, errors: read(name) });
    expect(await marked(form)).toEqual(atFirst.toSorted());
    await expect(form.part('error', pointer)).toHaveText(message);
    await expect(form.part('summary')).toHaveCount(0);

    await form.submit();
    await form.set({ errors: read(name) });
    expect(await marked(form)).toEqual(WRONG.toSorted());
    await expect(form.part('error', pointer)).toHaveText(message);
    await expect(form.part('summary').getByRole('listitem')).toHaveCount(WRONG.length);
  });
}

test('errors are text, go with an edit, a valid output or a submit, and block nothing', async ({ form }) => {
  const errors = { '/email': '<b>Taken</b>', '/customer': 'Unknown' };
  await form.mount({ schema, value: { customer: 'Ada', email: 'ada@example.com', lines: [] }, errors });
  await expect(form.part('error', '/email')).toHaveText('<b>Taken</b>');
  await form.control('/email').fill('ada@example.org');
  await expect(form.part('error')).toHaveText(['Unknown']);
  await form.set({ errors: { valid: true } });
  await expect(form.part('error')).toHaveCount(0);

  await form.set({ errors });
  await form.submit();
  await expect(form.part('error')).toHaveCount(0);
  expect(await form.events('sf-submit')).toHaveLength(1);
});

test('an unknown shape shows a general failure and names the accepted shapes', async ({ form, page }) => {
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await form.mount({ schema, errors: { code: 500 } });
  await expect(form.part('summary')).toContainText('The form could not be accepted');
  expect((await warning).text()).toContain('RFC 9457');
});
