import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { liveForm, messages } from '../testing/live-form.js';

/** How long typing must pause before a source is asked, in milliseconds. */
const DEBOUNCE = 250;

async function open(properties, value, sources = {}) {
  const form = await liveForm({ type: 'object', properties }, value, { sources });
  return { form, type: (pointer, text) => form.field(pointer).setText(text) };
}
const labels = (form, pointer) => form.field(pointer).choices.map(({ label }) => label);

describe('a set that the document defines', () => {
  const reference = { type: 'string', valueRange: 'urn:people' };
  const person = {
    type: 'object',
    valueUniqueKeys: 'urn:people',
    required: ['name'],
    properties: { id: { type: 'string', valueDefine: 'urn:people' }, name: { type: 'string' }, boss: reference },
  };
  const properties = {
    lead: reference,
    people: { type: 'array', items: person },
    away: { type: 'array', uniqueItems: true, items: reference },
  };
  const people = [
    { id: 'a', name: 'Ada' },
    { id: 'b', name: 'Bo', boss: 'a' },
  ];

  test('is a select over the other rows, labelled from each, that follows them', async () => {
    const { form, type } = await open(properties, { people, lead: 'b' });
    expect([form.status.valid, form.field('/away').control]).toEqual([true, 'checkboxes']);
    expect(labels(form, '/lead')).toEqual(['Ada', 'Bo']);
    expect(labels(form, '/people/1/boss')).toEqual(['Ada']);
    form.field('/people').add();
    type('/people/2/id', 'c');
    expect(labels(form, '/away')).toEqual(['Ada', 'Bo', 'c']);
    type('/people/2/name', 'Bo');
    expect(labels(form, '/lead')).toEqual(['Ada', 'Bo (b)', 'Bo (c)']);
  });

  test('keeps and marks a reference whose row has gone', async () => {
    const { form } = await open(properties, { people });
    form.field('/people/0').remove();
    expect(form.value.people).toEqual([people[1]]);
    expect(messages(form)).toEqual({ '/people/0/boss': ['Choose one of the options'] });
    expect(form.validate('basic').errors.at(-1)).toMatchObject({
      keyword: 'valueRange',
      instanceLocation: '/people/0/boss',
    });
  });

  test('has no repeats: the later row is marked, also when rows are equal or move', async () => {
    const { form, type } = await open(properties, { people: [people[0], people[0]] });
    const repeated = { '/people/1/id': ['Another entry has this already'] };
    expect(messages(form)).toEqual(repeated);
    expect(form.validate('flag')).toEqual({ valid: false });
    form.field('/people/1').move(-1);
    expect(messages(form)).toEqual(repeated);
    type('/people/0/id', 'z');
    expect(form.status.valid).toBe(true);
  });

  test('may have repeats without valueUniqueKeys, and can come from the names of a map', async () => {
    const tags = { type: 'array', items: { valueDefine: 'urn:t' } };
    const map = { type: 'object', propertyNames: { valueDefine: 'urn:t' } };
    const { form } = await open({ tags, map, pick: { valueRange: 'urn:t' } }, { tags: [1, 1], map: { x: 0 }, pick: 1 });
    expect([form.status.valid, labels(form, '/pick')]).toEqual([true, ['1', 'x']]);
  });

  test('takes nothing from a branch that does not apply', async () => {
    const id = { anyOf: [{ type: 'string', valueDefine: 'urn:t' }, { type: 'number' }] };
    const { form } = await open({ ids: { items: id }, pick: { valueRange: 'urn:t' } }, { ids: ['a', 2] });
    expect(labels(form, '/pick')).toEqual(['a']);
  });
});

describe('a set that a source knows', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
  const pause = () => vi.advanceTimersByTimeAsync(DEBOUNCE);
  const text = { type: 'string' };
  const properties = { country: text, note: text, city: { ...text, maxLength: 9, valueRange: 'urn:city' } };

  async function remote(value, look = (context) => context.read('1/country')) {
    const calls = [];
    const has = (city, context) =>
      new Promise((resolve, reject) =>
        calls.push({ city, seen: look(context), signal: context.signal, resolve, reject }),
      );
    return { ...(await open(properties, value, { 'urn:city': { has } })), calls };
  }

  test('is asked once typing pauses, and only the newest answer counts', async () => {
    const { form, type, calls } = await remote({});
    for (const city of ['O', 'Os']) type('/city', city);
    await pause();
    type('/city', 'Oslo');
    await pause();
    expect(calls.map(({ city, signal }) => [city, signal.aborted])).toEqual([
      ['Os', true],
      ['Oslo', false],
    ]);
    expect([form.status.valid, form.field('/city').check, messages(form)]).toEqual([false, 'pending', {}]);
    expect(form.validate('basic')).toMatchObject({ valid: false, unchecked: [{ reason: 'pending' }] });
    calls[1].resolve(true);
    calls[0].resolve(false);
    await pause();
    expect([form.status.valid, form.validate('flag')]).toEqual([true, { valid: true }]);
  });

  test('is asked again when a part that it read changes, and not for others', async () => {
    const { form, type, calls } = await remote({ country: 'SE', city: 'Oslo' });
    await pause();
    calls[0].resolve(false);
    type('/note', 'x');
    await pause();
    expect(messages(form)).toEqual({ '/city': ['This was not found'] });
    expect(form.validate('list').details[0].errors).toEqual({ valueRange: 'must belong to urn:city' });
    type('/country', 'NO');
    expect(messages(form)).toEqual({});
    await pause();
    expect(calls.map(({ seen }) => seen)).toEqual(['SE', 'NO']);
  });

  test('is asked again after every edit when it takes the whole value', async () => {
    const { type, calls } = await remote({ city: 'Oslo' }, (context) => context.formValue);
    await pause();
    type('/note', 'x');
    await pause();
    expect(calls.map(({ seen }) => seen)).toEqual([{ city: 'Oslo' }, { city: 'Oslo', note: 'x' }]);
  });

  test('is not asked about a value that its schema refuses', async () => {
    const { calls } = await remote({ city: 'Llanfairpwll' });
    await pause();
    expect(calls).toEqual([]);
  });

  test('says that it failed, keeps the value and can be asked again', async () => {
    const { form, calls } = await remote({ city: 'Oslo' });
    await pause();
    calls[0].reject(new Error('offline'));
    await pause();
    expect([form.status.valid, messages(form)]).toEqual([false, { '/city': ['This could not be checked'] }]);
    void form.runChecks();
    calls[1].resolve(true);
    await pause();
    expect([form.status.valid, form.value]).toEqual([true, { city: 'Oslo' }]);
  });

  test('counts under `not`', async () => {
    const name = { ...text, not: { valueRange: 'urn:taken' } };
    const { form, type } = await open({ name }, { name: 'ada' }, { 'urn:taken': { has: (value) => value === 'ada' } });
    expect(form.validate('flag').valid).toBe(false);
    await pause();
    expect(form.status.valid).toBe(false);
    type('/name', 'bo');
    expect(messages(form)).toEqual({});
    await pause();
    expect(form.status.valid).toBe(true);
  });

  test('is left to the server when it has no handler, and the output says so', async () => {
    const { form } = await open(properties, { city: 'Oslo' });
    const unchecked = { instanceLocation: '/city', range: 'urn:city', message: expect.stringContaining('not checked') };
    expect(form.status.valid).toBe(true);
    expect(form.validate('basic')).toMatchObject({ valid: true, unchecked: [unchecked] });
  });
});
