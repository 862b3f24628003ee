// Checks that what a patch has not edited means the same afterwards, by readers other than the package's own.
import type { JsonPatch } from 'schema-form/core';
import { isAlias, isScalar, isSeq, parseDocument, type Scalar, type YAMLMap } from 'yaml';
import { applyOperation } from './apply-operation.js';
import { runReader } from './readers/ask.js';

/** A part as a reader sees it, through aliases and merge keys. */
export interface Meaning {
  /** As written, or the type that the reader gives it. */
  tag?: string;
  text?: string;
  members?: Meaning[] | Record<string, Meaning>;
  /** A property's name, and the type of its key. */
  key?: [string, string];
  editedBy?: string;
}

/** `null` for a text that PyYAML refuses. */
export const meaningsToPython = (python: string, texts: string[]) =>
  runReader(python, ['meanings.py'], texts) as (Meaning | null)[];

/** By the `yaml` library under YAML 1.1, where `no` and `0644` differ from their quoted and decimal spellings. */
export function meaningToLibrary(text: string): Meaning {
  const document = parseDocument(text, { version: '1.1', schema: 'yaml-1.1', merge: false, uniqueKeys: false });
  const resolve = (node: unknown) => (isAlias(node) ? node.resolve(document) : node);
  const typeOf = ({ tag, value }: Scalar) => tag ?? (value instanceof Date ? 'date' : typeof value);

  function meaning(written: unknown): Meaning {
    const node = resolve(written);
    if (!node || (isScalar(node) && node.value === null)) return { text: '' };
    if (isScalar(node)) return { tag: typeOf(node), text: node.source };
    if (isSeq(node)) return { tag: node.tag, members: node.items.map(meaning) };
    const { tag, items } = node as YAMLMap;
    const members = new Map<string, Meaning>();
    for (const pair of items) {
      const [key, value] = [resolve(pair.key) as Scalar, meaning(pair.value)];
      const name = key.source ?? '';
      if (name !== '<<' || key.type !== 'PLAIN') members.set(name, { ...value, key: [name, typeOf(key)] });
      else
        for (const merged of Array.isArray(value.members) ? value.members : [value])
          for (const [each, member] of Object.entries(merged.members!))
            if (!members.has(each)) members.set(each, member);
    }
    return { tag, members: Object.fromEntries(members) };
  }
  return meaning(document.contents);
}

/** Applies the patch to the meanings with another library, so that each lands where its value does. */
function patched(before: Meaning, patch: JsonPatch): Meaning {
  const inMeanings = (pointer: string) => pointer.replaceAll('/', '/members/');
  const shapeOf = (value: unknown, editedBy: string): Meaning => {
    if (typeof value !== 'object' || !value) return { editedBy };
    const members = Object.entries(value).map(([name, member]) => [name, shapeOf(member, editedBy)] as const);
    return { editedBy, members: Array.isArray(value) ? members.map(([, row]) => row) : Object.fromEntries(members) };
  };
  return patch.reduce((meaning, operation) => {
    if (operation.op === 'test') return meaning;
    return applyOperation(meaning, {
      ...operation,
      path: inMeanings(operation.path),
      ...('from' in operation && { from: inMeanings(operation.from) }),
      ...('value' in operation && { value: shapeOf(operation.value, operation.op) }),
    });
  }, before);
}

function* differences(expected: Meaning, found: Meaning | undefined, path: string): Generator<string> {
  if (!found) return yield `${path} is missing`;
  if (expected.editedBy === 'add' && found.tag?.startsWith('!')) yield `${path} is new, and has the tag ${found.tag}`;
  if (expected.editedBy) {
    if (expected.editedBy === 'replace') return;
  } else if (expected.tag !== found.tag || expected.text !== found.text)
    yield `${path} was ${expected.tag} ${expected.text}, and is ${found.tag} ${found.text}`;
  if (expected.key && expected.key[0] === found.key?.[0] && expected.key[1] !== found.key[1])
    yield `the key of ${path} was ${expected.key[1]}, and is ${found.key[1]}`;
  const members = new Map(Object.entries(found.members ?? {}));
  const names = Object.entries(expected.members ?? {});
  if (members.size > names.length) yield `${path} has more members`;
  for (const [name, member] of names) yield* differences(member, members.get(name), `${path}/${name}`);
}

/** What has another meaning although the patch did not edit it. */
export const changedMeanings = (before: Meaning, patch: JsonPatch, after: Meaning): string[] => [
  ...differences(patched(before, patch), after, ''),
];
