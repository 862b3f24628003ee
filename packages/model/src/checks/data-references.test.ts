import { describe, expect, test } from 'vitest';
import { liveForm, messages } from '../testing/live-form.js';

const open = (properties, value, more = {}, options = {}) =>
  liveForm({ type: 'object', properties, ...more }, value, options);
const low = { $data: '1/low' };

describe('a message names the other field', () => {
  test.each([
    [{ minimum: low }, 8, 5, 'Must be at least Lowest (8)'],
    [{ exclusiveMaximum: low }, 8, 8, 'Must be less than Lowest (8)'],
    [{ multipleOf: low }, 2, 5, 'Must be a multiple of Lowest (2)'],
    [{ const: low }, 'secret', 'other', 'Must be the same as Lowest'],
    [{ enum: low }, ['a'], 'b', 'Choose from what is in Lowest'],
    [{ pattern: low }, '^a', 'b', 'Must fit the pattern in Lowest'],
    [{ minLength: low }, 3, 'ab', 'Enter at least as many characters as Lowest (3)'],
    [{ maxItems: low }, 1, [1, 2], 'Must have at most as many entries as Lowest (1)'],
    [{ format: 'date', formatMinimum: low }, '2024-03-05', '2024-03-04', 'Must not be before Lowest (Mar 5, 2024)'],
    [{ minimum: low }, 'eight', 5, 'This cannot be checked until Lowest is corrected'],
  ])('%j', async (high, lowest, value, text) => {
    const form = await open({ low: { title: 'Lowest' }, high }, { low: lowest, high: value });
    expect(messages(form)).toEqual({ '/high': [text] });
  });

  test('with its row, when it is in another', async () => {
    const items = { type: 'object', properties: { from: { type: 'number', minimum: { $data: '1-1/to' } }, to: {} } };
    const form = await open({ steps: { type: 'array', items } }, { steps: [{ from: 0, to: 4 }, { from: 3 }] });
    expect(messages(form)).toEqual({ '/steps/1/from': ['Must be at least Item 1 › To (4)'] });
  });

  test('but gives only the number for an index', async () => {
    const form = await open({ list: { items: { type: 'number', minimum: { $data: '0#' } } } }, { list: [0, 0] });
    expect(messages(form)).toEqual({ '/list/1': ['Must be at least 1'] });
  });
});

test('editing a target re-checks the fields that read it, and no others', async () => {
  const checked = [];
  const keywords = {
    spy: { compile: (name) => () => void checked.push(name) },
    above: {
      compile: (pointer) => (value, run) => void (value <= run.read(pointer) && run.fail('must be above')),
    },
  };
  const number = (spy, more = {}) => ({ type: 'number', spy, ...more });
  const properties = {
    low: number('low'),
    other: number('other'),
    reader: number('reader', { minimum: low }),
    custom: number('custom', { above: '/low' }),
    otherReader: number('otherReader', { minimum: { $data: '/other' } }),
  };
  const form = await open(properties, { low: 1, other: 1, reader: 5, custom: 5, otherReader: 5 }, {}, { keywords });
  checked.length = 0;
  form.field('/low').setValue(8);
  expect(checked).toEqual(['low', 'reader', 'custom']);
  expect(Object.keys(messages(form))).toEqual(['/reader', '/custom']);
});

test('a select follows its list, also one that comes from a default, and keeps a choice that left it', async () => {
  const form = await open(
    { captain: { enum: { $data: '/crew' } }, crew: { type: 'array', default: ['Ada', 'Bo'] } },
    {},
  );
  const captain = form.field('/captain');
  const offered = () => captain.current.choices.map(({ value }) => value);
  expect(offered()).toEqual(['Ada', 'Bo']);
  captain.setValue('Bo');
  form.field('/crew/1').setValue('Bob');
  expect(offered()).toEqual(['Ada', 'Bob', 'Bo']);
  expect([captain.current.value, form.status.valid]).toEqual(['Bo', false]);
  captain.setValue('Ada');
  expect(offered()).toEqual(['Ada', 'Bob']);
});

test('a list of unique items is a checkbox group that follows its list', async () => {
  const awake = { type: 'array', uniqueItems: true, items: { enum: { $data: '2/crew' } } };
  const form = await open({ crew: { type: 'array' }, awake }, { crew: ['Ada'] });
  form.field('/crew').setValue(['Ada', 'Bo']);
  expect(form.field('/awake').control).toBe('checkboxes');
  form.field('/awake').choices[1].choose();
  expect([form.value.awake, form.status.valid]).toEqual([['Bo'], true]);
});

test('required marks follow their list', async () => {
  const text = { type: 'string' };
  const form = await open({ needs: { type: 'array' }, a: text, b: text }, {}, { required: { $data: '0/needs' } });
  const required = () =>
    form
      .field('')
      .children.filter((field) => field.required)
      .map(({ name }) => name);
  expect(required()).toEqual([]);
  form.field('/needs').setValue(['b']);
  expect(required()).toEqual(['b']);
  expect(messages(form)).toEqual({ '/b': ['Enter a value'] });
});
