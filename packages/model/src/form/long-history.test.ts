import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createForm } from '../core.js';
import { text } from '../testing/schemas.js';

setFlagsFromString('--expose-gc');
const collect = async () => {
  // What a task has read from a weak reference lives until it ends.
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
};

test('old copies of a large map are let go, and undo and redo give each of them back with its order', async () => {
  const map = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, 'text']));
  const schema = { properties: { name: text, map: { type: 'object', additionalProperties: text } } };
  const form = await createForm({ schema, value: { map, name: 'first declared' } });
  const [versions, copies] = [[JSON.stringify(form.value)], []];
  for (let index = 0; index < 30; index++) {
    const entry = form.field(`/map/key${index}`);
    [() => entry.setValue('edited'), () => entry.rename(`other${index}`), entry.remove][index % 3]();
    versions.push(JSON.stringify(form.value));
    copies.push(new WeakRef(form.value.map));
  }
  await collect();
  expect(copies.filter((copy) => copy.deref()).length).toBeLessThan(5);

  for (const version of versions.toReversed().slice(1)) {
    form.undo();
    expect(JSON.stringify(form.value)).toBe(version);
  }
  await collect();
  for (const version of versions.slice(1)) {
    form.redo();
    expect(JSON.stringify(form.value)).toBe(version);
  }
});
