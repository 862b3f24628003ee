import { isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import { sameItems } from '../common/same-items.js';
import { NO_INPUT, type Input } from './input.js';

/** The identity of a part: the same in all its versions, in the saved record too, and wherever it moves. */
export class Origin {
  /** The members of the value that it began with. They are made once, so that all its versions share them. */
  members: readonly Part[] | undefined;
  /** For a list, as its schema has it: how many items are told apart by their position, or whether all are by their value. */
  positions = 0;
  isSet = false;

  /** @param from Who put it there, or what it is a copy of. Nobody for an empty field or a default. */
  constructor(readonly from?: 'host' | 'user' | Origin) {}
}

/**
 * One version of one part of the value, with what the user did to it. It is immutable, so the root part is the whole
 * state of a form at one moment: undo, patches, merges and drafts all compare such versions.
 */
export interface Part {
  readonly origin: Origin;
  /** That of an object's member. */
  readonly name: string | undefined;
  readonly value: Json | undefined;
  /** What the host last gave it. */
  readonly loaded: Json | undefined;
  /** The default that its value came from. */
  readonly preset: Json | undefined;
  readonly input: Input;
  /** Read them with `partsOf`. */
  readonly children: readonly Part[] | undefined;
}

const NONE: readonly never[] = [];

export function newPart(value: Json | undefined, name?: string, from?: Origin['from']): Part {
  const loaded = from === 'host' ? value : undefined;
  const children = typeof value === 'object' ? undefined : NONE;
  return { origin: new Origin(from), name, value, loaded, preset: undefined, input: NO_INPUT, children };
}

/** Stands for a part that one version of the value does not have. */
export const ABSENT = newPart(undefined);

/** One for each member of its value, and one for each empty field in it. */
export function partsOf({ children, origin, value }: Part): readonly Part[] {
  const from = origin.from === 'host' ? 'host' : undefined;
  return (
    children ??
    (origin.members ??= isObject(value)
      ? keysOf(value).map((name) => newPart(value[name], name, from))
      : ((value as Json[] | null)?.map((item) => newPart(item, undefined, from)) ?? NONE))
  );
}

/** Those of a list. A part whose value has changed its type may have members of both kinds. */
export function rowsOf(part: Part): Part[] {
  return partsOf(part).filter(({ name }) => name === undefined);
}

export function membersOf(part: Part): Part[] {
  return partsOf(part).filter(({ name }) => name !== undefined);
}

export function withInput(part: Part, changes: Input | undefined): Part {
  const isSame = Object.entries(changes ?? {}).every(([key, value]) => part.input[key as keyof Input] === value);
  return isSame ? part : { ...part, input: { ...part.input, ...changes } };
}

/** Puts data into a part's `hidden`, or with `undefined` takes it out. */
export function withHidden(part: Part, key: string, data: Part | undefined): Part {
  const { [key]: old, ...rest } = part.input.hidden ?? {};
  return old === data ? part : withInput(part, { hidden: data ? { ...rest, [key]: data } : rest });
}

export function withPick(part: Part, picker: string, index: number): Part {
  const { picks } = part.input;
  return picks?.[picker] === index ? part : withInput(part, { picks: { ...picks, [picker]: index } });
}

/** Changes a part and all in it, deepest first. `change` must leave each value as it is. */
export function mapParts(part: Part, change: (part: Part) => Part): Part {
  const children = partsOf(part).map((child) => mapParts(child, change));
  return change(sameItems(children, partsOf(part)) ? part : { ...part, children });
}

/** A part with the same value and picked variants, which knows what it is a copy of. */
export function copyOf(part: Part): Part {
  const { name, value, origin, input } = part;
  const { picks, chosen, followsText, noDefault } = input;
  // A default that was cleared must not come back in the copy.
  const edited = value === undefined ? input.edited : undefined;
  const copy = withInput(newPart(value, name, origin), { edited, picks, chosen, followsText, noDefault });
  return { ...copy, children: partsOf(part).map(copyOf) };
}

/**
 * The object or list that some parts make up.
 * @param models Values of that type. The first that has just these members is returned, and all give the order of keys.
 */
export function assemble(children: readonly Part[], ...models: Json[]): Json {
  const filled = children.filter(({ value }) => value !== undefined);
  const same = models.find(
    (model) =>
      keysOf(model as JsonObject).length === filled.length &&
      filled.every(({ name, value }, index) => member(model, name ?? index) === value),
  );
  if (same) return same;
  if (Array.isArray(models[0])) return filled.map(({ value }) => value!);
  const values = new Map(filled.map(({ name, value }) => [name!, value!]));
  const names = new Set([...models.flatMap((model) => Object.keys(model!)), ...values.keys()]);
  return Object.fromEntries([...names].filter((name) => values.has(name)).map((name) => [name, values.get(name)!]));
}
