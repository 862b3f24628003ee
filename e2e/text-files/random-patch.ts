import type { JsonPatch, PatchOperation } from 'schema-form/core';
import { appendKey, isObject, type Json, type Key } from '#validator';
import { applyOperation } from './apply-operation.js';
import { pick, places, randomValue, type Random } from './random-edit.js';

export const OPERATIONS = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const;
const NAMES = ['added', 'a/b', 'on', '7', '<<', 'a, b'];

const pointerOf = (path: Key[]) => path.reduce(appendKey, '');

/** A place where nothing is yet. */
function freePlace(random: Random, value: Json, name: Key | undefined): string | undefined {
  const parents = [...places(value)].filter(([, each]) => typeof each === 'object' && each);
  if (!parents.length) return undefined;
  const [path, parent] = pick(random, parents);
  if (!isObject(parent)) return pointerOf([...path, random(3) ? random((parent as Json[]).length + 1) : '-']);
  const key = random(2) && typeof name === 'string' ? name : pick(random, NAMES);
  return Object.hasOwn(parent, key) ? undefined : pointerOf([...path, key]);
}

/** A patch with those of the operations that find a place, and the value that another library makes of it. */
export function randomPatch(
  random: Random,
  value: Json,
  ops: PatchOperation['op'][],
): { value: Json; patch: JsonPatch } {
  const patch: JsonPatch = [];
  const push = (operation: PatchOperation) => {
    // The other library takes this name for the prototype.
    if (JSON.stringify(operation).includes('__proto__')) return;
    value = applyOperation(value, operation);
    patch.push(operation);
  };
  for (const op of ops) {
    const [keys, part] = pick(random, [...places(value)]);
    const from = pointerOf(keys);
    if (op === 'test' || op === 'replace') push({ op, path: from, value: op === 'test' ? part : randomValue(random) });
    else if (!from || from.includes('__proto__')) continue;
    else if (op === 'remove') push({ op, path: from });
    else {
      const path = freePlace(
        random,
        op === 'move' ? applyOperation(value, { op: 'remove', path: from }) : value,
        keys.at(-1),
      );
      if (path === undefined || path.startsWith(`${from}/`)) continue;
      push(op === 'add' ? { op, path, value: randomValue(random) } : { op, from, path });
    }
  }
  return { value, patch };
}
