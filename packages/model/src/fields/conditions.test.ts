import { describe, expect, test } from 'vitest';
import { createForm } from '../core.js';
import { Person } from '../testing/person.js';
import { checkbox, integer, list, object, text, when } from '../testing/schemas.js';

const gift = object({ gift: checkbox, last: text }, when('gift', true, { properties: { card: text } }));
const kinds = { enum: ['a', 'b'] };

describe('a condition', () => {
  test('remembers hidden data for each row, also after a move', () => {
    const person = new Person(list(gift), [
      { gift: true, card: 'One' },
      { gift: true, card: 'Two' },
    ]);
    person.tick('/0/gift', false).move('/0', 1);
    expect(person.value).toEqual([{ gift: true, card: 'Two' }, { gift: false }]);
    expect(person.tick('/1/gift').text('/1/card')).toBe('One');
  });

  test('gives hidden data its place among the keys back', () => {
    const person = new Person(gift, { card: 'Hi', gift: true, last: 'x' });
    expect(JSON.stringify(person.tick('/gift', false).tick('/gift').value)).toBe(
      '{"card":"Hi","gift":true,"last":"x"}',
    );
  });

  test('brings a whole chain back', () => {
    const person = new Person(
      object(
        { a: checkbox },
        { allOf: [when('b', true, { properties: { c: text } }), when('a', true, { properties: { b: checkbox } })] },
      ),
      { a: true, b: true, c: 'x' },
    );
    expect(person.fields).toEqual(['/a', '/b', '/c']);
    expect(person.tick('/a', false).value).toEqual({ a: false });
    expect(person.tick('/a').value).toEqual({ a: true, b: true, c: 'x' });
  });

  test('collapses a chain whose tests hold for an absent answer too', () => {
    const loose = (name, next) => ({
      if: { properties: { [name]: { const: true } } },
      then: { properties: { [next]: checkbox } },
    });
    const person = new Person(object({ a: checkbox }, { allOf: [loose('a', 'b'), loose('b', 'c')] }), {
      a: true,
      b: true,
      c: true,
    });
    expect(person.tick('/a', false).value).toEqual({ a: false });
  });

  test('can look into a group and reveal inside another', () => {
    const person = new Person(
      object(
        { trip: object({ far: checkbox }), bag: object({ socks: integer }) },
        {
          if: { properties: { trip: { properties: { far: { const: true } } } } },
          then: { properties: { bag: { properties: { visa: text } } } },
        },
      ),
      { trip: {} },
    );
    expect(person.fields).toEqual(['/trip/far', '/bag/socks']);
    person.tick('/trip/far').type('/bag/visa', 'V');
    expect(person.fields).toEqual(['/trip/far', '/bag/socks', '/bag/visa']);
    expect(person.tick('/trip/far', false).value).toEqual({ trip: { far: false } });
  });

  test('that waits fills no defaults, but shows data and the errors of a host', async () => {
    const schema = object(
      { kind: kinds },
      { if: { properties: { kind: { const: 'a' } } }, then: { properties: { n: { ...integer, default: 1 } } } },
    );
    const person = new Person(schema);
    expect([person.value, person.fields]).toEqual([{}, ['/kind']]);
    expect(person.choose('/kind', 'a').choose('/kind', undefined).value).toEqual({});
    expect(new Person(schema, { n: 4 }).at('/n').role).toBe('property');
    await person.receive([{ instanceLocation: '/n', error: 'Needed' }]);
    expect(person.errors).toEqual(['/n: Needed']);
  });

  test('that shows for its error stays when a default mends that', async () => {
    const then = { properties: { n: { ...integer, default: 1 }, agreed: checkbox }, required: ['n', 'agreed'] };
    const schema = object({ kind: kinds }, { if: { properties: { kind: { const: 'a' } } }, then });
    const form = await createForm({ schema, showErrors: 'always' });
    expect(form.value).toEqual({ n: 1, agreed: false });
    expect(form.field('').children.map(({ name }) => name)).toEqual(['kind', 'n', 'agreed']);
    form.field('/kind').setValue('b');
    expect(form.value).toEqual({ kind: 'b' });
  });

  test('switches required marks, also through dependentRequired', () => {
    const person = new Person(object({ a: text, b: text }, { dependentRequired: { a: ['b'] } }));
    expect(person.at('/b').required).toBe(false);
    expect(person.type('/a', 'x').at('/b').required).toBe(true);
  });

  test('hides what it rules out with not and required', () => {
    const person = new Person(object({ a: checkbox, b: text }, when('a', true, { not: { required: ['b'] } })), {
      b: 'x',
    });
    expect(person.tick('/a').value).toEqual({ a: true });
    expect(person.tick('/a', false).value).toEqual({ a: false, b: 'x' });
  });

  test('narrows a select, and takes a lost choice out of the value', () => {
    const schema = object(
      { small: checkbox, size: { enum: ['s', 'l'], enumNames: ['Small', 'Large'] } },
      when('small', true, { properties: { size: { enum: ['s'] } } }),
    );
    const person = new Person(schema, { size: 'l' }).tick('/small');
    expect([person.options('/size'), person.value]).toEqual([['Small'], { small: true }]);
    expect(new Person(schema, { small: true, size: 'l' }).value).toEqual({ small: true, size: 'l' });
  });

  test('written as a oneOf under dependencies keeps its question', () => {
    const branch = (kind, name) => ({ properties: { kind: { enum: [kind] }, [name]: text }, required: [name] });
    const person = new Person(
      object({ kind: kinds }, { dependencies: { kind: { oneOf: [branch('a', 'x'), branch('b', 'y')] } } }),
    );
    person.choose('/kind', 'a').type('/x', '1').choose('/kind', 'b').submit();
    expect([person.fields, person.options('/kind'), person.variants('')]).toEqual([['/kind', '/y'], ['a', 'b'], []]);
    expect([person.value, person.errors]).toEqual([{ kind: 'b' }, ['/y: Enter a value']]);
  });

  test('keeps text that is no number while it is hidden, and does not block then', () => {
    const person = new Person(object({ a: checkbox }, when('a', true, { properties: { n: integer } })), { a: true });
    expect(person.type('/n', '1x').valid).toBe(false);
    expect(person.tick('/a', false).valid).toBe(true);
    expect([person.tick('/a').text('/n'), person.valid]).toEqual(['1x', false]);
  });
});

describe('a default', () => {
  const size = (n) => ({ properties: { n: { default: n } } });
  const sized = object({ big: checkbox, n: integer }, when('big', true, size(9), size(1)));

  test('follows the branch until the user touches it', () => {
    const person = new Person(sized);
    expect(person.value).toEqual({ n: 1 });
    expect(person.tick('/big').value).toEqual({ big: true, n: 9 });
    expect(person.type('/n', '').tick('/big', false).value).toEqual({ big: false });
  });

  test('and a title follow a branch into a group', () => {
    const group = (title, n) => ({ g: { properties: { n: { ...integer, title, default: n } } } });
    const person = new Person(
      object({ big: checkbox, ...group('Few', 1) }, when('big', true, { properties: group('Many', 9) })),
    );
    expect([person.tick('/big').value, person.label('/g/n')]).toEqual([{ big: true, g: { n: 9 } }, 'Many']);
  });

  test('can decide a condition, and leaves nothing of the other branch', () => {
    const branch = (name) => ({ properties: { [name]: { ...text, default: name } } });
    expect(
      new Person(object({ on: { ...checkbox, default: true } }, when('on', true, branch('x'), branch('y')))).value,
    ).toEqual({ on: true, x: 'x' });
  });

  test('that undoes its own condition comes to an end', () => {
    const person = new Person({ type: 'object', if: { required: ['a'] }, else: { properties: { a: { default: 1 } } } });
    expect(person.form.problem).toBeUndefined();
    expect(person.at('').value).toBe(person.value);
  });

  test('fills a new row', () => {
    expect(
      new Person(list(object({ n: { ...integer, default: 2 }, ok: checkbox }, { required: ['ok'] }))).add('').value,
    ).toEqual([{ n: 2, ok: false }]);
    expect(new Person(list({ ...text, default: 'x' })).add('').value).toEqual(['x']);
  });

  test('creates an optional object only if nothing required is missing then', () => {
    const group = (required) => object({ g: object({ a: { ...text, default: 'x' }, b: text }, { required }) });
    expect(new Person(group([])).value).toEqual({ g: { a: 'x' } });
    const person = new Person(group(['b']));
    expect(person.value).toEqual({});
    expect(person.type('/g/b', 'y').value).toEqual({ g: { a: 'x', b: 'y' } });
    expect(person.type('/g/b', '').value).toEqual({});
  });

  test('of a required checkbox does not create an optional object', () => {
    const person = new Person(object({ g: object({ ok: checkbox }, { required: ['ok'] }) }));
    expect(person.value).toEqual({});
    expect(person.tick('/g/ok').tick('/g/ok', false).value).toEqual({});
  });

  test('is left out where it would be an error, or would replace null', () => {
    expect(new Person(object({ a: { ...text, default: null } })).value).toEqual({});
    expect(new Person(object({ g: { ...object({ a: { default: 1 } }), nullable: true } }), { g: null }).value).toEqual({
      g: null,
    });
  });

  test('is never written when defaults are hints', () => {
    const person = new Person(object({ l: list(sized), ok: checkbox }, { required: ['ok'] }), {}, { defaults: 'hint' });
    expect(person.add('/l').tick('/l/0/big').value).toEqual({ l: [{ big: true }] });
  });
});
