import { expect, test } from './support/fixtures.js';

const fields = (count, prefix = 'f') =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [prefix + n, { type: 'string' }]));
const long = { properties: fields(600) };
const pointers = (count) => Object.keys(fields(count)).map((name) => `/${name}`);
const names = (form) =>
  form.element.evaluate((element) => [...element.shadowRoot.querySelectorAll('input')].map(({ name }) => name));

/** Sets properties, and runs some code right after the first slice. Resolves to the numbers of controls around it. */
async function afterFirstSlice(form, properties, act = () => {}) {
  const code = await form.page.evaluateHandle(`(${act})`);
  return form.element.evaluate(
    async (element, [properties, code]) => {
      const count = () => element.shadowRoot.querySelectorAll('input').length;
      await Object.assign(element, properties).updateComplete;
      const before = count();
      const result = code(element);
      const after = count();
      await element.ready;
      return { before, result, after, atLast: count() };
    },
    [properties, code],
  );
}

test.beforeEach(({ form }) => form.mount());

test('a form of a hundred fields renders at once', async ({ form }) => {
  expect(await afterFirstSlice(form, { schema: { properties: fields(100) } })).toMatchObject({ before: 100 });
});

const groups = Object.fromEntries(Object.keys(fields(30, 'g')).map((name) => [name, { properties: fields(20) }]));
const rows = { schema: { type: 'array', items: { properties: fields(3) } }, value: Array(200).fill({}) };
for (const [name, properties] of Object.entries({
  fields: { schema: long },
  groups: { schema: { properties: groups } },
  rows,
  'table rows': { ...rows, uiSchema: { 'ui:layout': 'table' } },
})) {
  test(`many ${name} render in slices, and ready means all of them`, async ({ form }) => {
    if (properties.uiSchema) await form.set({ ...properties, schema: { ...properties.schema }, value: [{}] });
    const { before, atLast } = await afterFirstSlice(form, properties);
    expect(before).toBeGreaterThan(30);
    expect(before).toBeLessThan(200);
    expect(atLast).toBe(600);
  });
}

test('focusField does not wait for the slices', async ({ form }) => {
  const focus = (element) => element.focusField('/f599') && element.shadowRoot.activeElement.name;
  expect(await afterFirstSlice(form, { schema: long }, focus)).toMatchObject({ result: '/f599' });
  expect(await names(form)).toEqual(pointers(600));
});

test('reportValidity does not wait for the slices', async ({ form }) => {
  const report = (element) => element.reportValidity() || element.shadowRoot.activeElement.name;
  const schema = { ...long, required: ['f500'] };
  expect(await afterFirstSlice(form, { schema }, report)).toMatchObject({ result: '/f500' });
});

test('printing does not wait for the slices', async ({ form }) => {
  const print = () => dispatchEvent(new Event('beforeprint'));
  expect(await afterFirstSlice(form, { schema: long }, print)).toMatchObject({ after: 600 });
});

test('what is typed or set before the last slice is kept', async ({ form }) => {
  const edit = (element) => {
    element.focus();
    document.execCommand('insertText', false, 'first');
    element.setValue('/f599', 'last');
  };
  const { after } = await afterFirstSlice(form, { schema: long }, edit);
  expect(after).toBeLessThan(200);
  expect(await form.value()).toEqual({ f0: 'first', f599: 'last' });
  await expect(form.control('/f0')).toBeFocused();
  await expect(form.control('/f599')).toHaveValue('last');
});

test('rows that go before the last slice are never rendered', async ({ form }) => {
  const shorten = (element) => element.setValue('', [{}, {}]);
  expect(await afterFirstSlice(form, rows, shorten)).toMatchObject({ atLast: 6 });
});

test('another schema ends the slices of the one before', async ({ form }) => {
  const replace = (element) => void (element.schema = { properties: { other: { type: 'string' } } });
  await afterFirstSlice(form, { schema: long }, replace);
  expect(await names(form)).toEqual(['/other']);
});

test('a form that is taken out of the page still becomes ready', async ({ form }) => {
  const remove = (element) => element.remove();
  expect(await afterFirstSlice(form, { schema: long }, remove)).toMatchObject({ atLast: 600 });
});

test('a value that is too large to build whole opens folded, and a click or focusField builds a group', async ({
  form,
}) => {
  const row = { type: 'object', properties: fields(100) };
  const rows = Array.from({ length: 700 }, (_, n) => ({ f0: `row ${n}` }));
  await form.mount({ schema: { properties: { rows: { type: 'array', items: row } } }, value: { rows } });
  expect(await names(form)).toEqual([]);
  await form.part('toggle', '/rows/1').click();
  await expect(form.control('/rows/1/f0')).toHaveValue('row 1');
  await form.element.evaluate((element) => element.focusField('/rows/650/f1'));
  await form.page.keyboard.type('x');
  expect((await form.value()).rows.slice(649, 651)).toEqual([{ f0: 'row 649' }, { f0: 'row 650', f1: 'x' }]);
});
