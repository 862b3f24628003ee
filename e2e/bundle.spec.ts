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
