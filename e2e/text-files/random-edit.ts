import { isObject, type Json, type JsonObject, type Key } from '#validator';

export const EDITS = ['change', 'add', 'remove', 'rename', 'move', 'transfer', 'replace'] as const;
export type EditKind = (typeof EDITS)[number];

export interface Edit {
  kind: EditKind;
  path: Key[];
  /** What was at the path. */
  old: Json;
  value: Json;
}

/** Gives an integer from 0 up to, but not including, its argument. */
export type Random = (below: number) => number;

// prettier-ignore
const SCALARS: Json[] = [
  'word', 'two words', 'no', '1.10', '', ' padded ', 'a: b', 'a #b', '- a', '*a', '{a}', 'a, b', "it's", '"', 'é😀', '\\',
  'null', '2001-01-01', '22:22', '<<', '---', 0, -7, 1.5, 1e21, true, false, null,
];
const LINES = ['a\nb', 'a\nb\n', 'a\n\n', ' a\nb', '\n', 'a\r\nb', '# a\n\n  b\n', 'a\n \n'];
const NAMES = ['added', 'new key', 'on', '7', '', '<<', '__proto__', 'a: b', '#', 'a\nb'];

export function seeded(seed: number): Random {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

const isCollection = (value: Json) => typeof value === 'object' && value !== null;
export const pick = <T>(random: Random, list: readonly T[]) => list[random(list.length)]!;

export function randomValue(random: Random, depth = 0): Json {
  const kind = random(depth > 1 ? 3 : 5);
  if (kind < 3) return pick(random, kind ? SCALARS : LINES);
  const parts = Array.from({ length: random(3) }, () => randomValue(random, depth + 1));
  return kind === 3 ? parts : Object.fromEntries(parts.map((part) => [pick(random, NAMES), part]));
}

export function* places(value: Json, path: Key[] = []): Generator<[Key[], Json]> {
  yield [path, value];
  const parts = Array.isArray(value) ? value.entries() : isObject(value) ? Object.entries(value) : [];
  for (const [key, part] of parts) yield* places(part, [...path, key]);
}

function put(root: Json, [key, ...rest]: Key[], value: Json): Json {
  if (key === undefined) return value;
  if (Array.isArray(root)) return root.with(key as number, put(root[key as number]!, rest, value));
  return { ...(root as JsonObject), [key]: put((root as JsonObject)[key]!, rest, value) };
}

/** The part after the edit, if such an edit applies to it. */
function edited(random: Random, kind: EditKind, old: Json): Json | undefined {
  if (kind === 'replace') return randomValue(random);
  if (!isCollection(old))
    return kind === 'change'
      ? pick(
          random,
          SCALARS.filter((each) => each !== old),
        )
      : undefined;
  const members = Object.entries(old);
  const name =
    pick(
      random,
      NAMES.filter((each) => !Object.hasOwn(old, each)),
    ) ?? `name${members.length}`;
  const at = random(members.length);
  if (kind === 'add') members.splice(random(members.length + 1), 0, [name, randomValue(random)]);
  else if (kind === 'remove' && members.length) members.splice(at, 1);
  else if (kind === 'rename' && members.length && isObject(old)) members[at]![0] = name;
  else if (kind === 'move' && members.length > 1 && !isObject(old)) {
    const moved = members.splice(at, 1);
    members.splice((at + 1 + random(members.length)) % (members.length + 1), 0, ...moved);
  } else return undefined;
  return isObject(old) ? Object.fromEntries(members) : members.map(([, part]) => part);
}

/** Takes a row or property out, and adds it to an array or object that may be another one. */
function transfer(random: Random, root: Json): Edit | undefined {
  const parents = [...places(root)].filter(([, each]) => isCollection(each) && Object.keys(each).length);
  if (!parents.length) return undefined;
  const [from, parent] = pick(random, parents);
  const members = Object.entries(parent as JsonObject);
  const [name, part] = members.splice(random(members.length), 1)[0]!;
  const rest = put(root, from, isObject(parent) ? Object.fromEntries(members) : members.map(([, each]) => each));
  const [path, old] = pick(
    random,
    [...places(rest)].filter(([, each]) => isCollection(each)),
  );
  const grown = Array.isArray(old) ? [...old, part] : { ...(old as JsonObject), [name]: part };
  return { kind: 'transfer', path, old, value: put(rest, path, grown) };
}

/** One edit at a random place, unless the value has no place for that kind. The value itself stays as it is. */
export function randomEdit(random: Random, root: Json, kind: EditKind): Edit | undefined {
  if (kind === 'transfer') return transfer(random, root);
  const all = [...places(root)];
  while (all.length) {
    const [path, old] = all.splice(random(all.length), 1)[0]!;
    const part = edited(random, kind, old);
    if (part !== undefined) return { kind, path, old, value: put(root, path, part) };
  }
  return undefined;
}
