import type { JsonObject } from 'schema-form/validator';

/** What the hand-written form is drawn from, in place of a schema. */
export type Part =
  | { kind: 'text' | 'integer' | 'boolean'; key: string; required?: boolean }
  | { kind: 'choice'; key: string; required?: boolean; choices: number }
  | { kind: 'list'; key: string; row: Part[] }
  | { kind: 'switch'; key: string; on: Part[]; off: Part[] };

export interface Workload {
  readonly parts: Part[];
  readonly schema: JsonObject;
  readonly value: JsonObject;
  readonly mode?: 'document';
  readonly schemas?: Record<string, JsonObject>;
  /** 0 where that is up to a real schema. */
  readonly controls: number;
  /** The pointer of the control that gets the key presses. */
  readonly typed: string;
  /** The pointer of a checkbox that swaps fields. */
  readonly toggled?: string;
}

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** Text, integer, boolean and five choices in turn, half of each kind required. */
function mixed(count: number, prefix = 'field'): Part[] {
  return times(count, (index) => {
    const kind = (['text', 'integer', 'boolean', 'choice'] as const)[index % 4]!;
    return { kind, key: prefix + index, required: (index + (index >> 2)) % 2 === 0, choices: 5 };
  });
}

function schemaOf(part: Part): JsonObject {
  const title = part.key;
  if (part.kind === 'list') return { title, type: 'array', items: objectOf(part.row) };
  if (part.kind !== 'choice')
    return { title, type: part.kind === 'text' ? 'string' : part.kind === 'switch' ? 'boolean' : part.kind };
  return {
    title,
    type: 'string',
    oneOf: times(part.choices, (index) => ({ const: `v${index}`, title: `Option ${index}` })),
  };
}

function objectOf(parts: Part[]): JsonObject {
  const allOf = parts
    .filter((part) => part.kind === 'switch')
    .map(({ key, on, off }) => ({
      if: { properties: { [key]: { const: true } }, required: [key] },
      then: objectOf(on),
      else: objectOf(off),
    }));
  return {
    type: 'object',
    properties: Object.fromEntries(parts.map((part) => [part.key, schemaOf(part)])),
    required: parts.filter((part) => 'required' in part && part.required).map((part) => part.key),
    ...(allOf.length > 0 && { allOf }),
  };
}

/** Every control is filled in, and validly. */
function valueOf(parts: Part[], rows = 0): JsonObject {
  const samples = { text: 'text', integer: 7, boolean: true, choice: 'v1', switch: false };
  return Object.fromEntries(
    parts.flatMap((part) => [
      [part.key, part.kind === 'list' ? times(rows, () => valueOf(part.row)) : samples[part.kind]],
      ...(part.kind === 'switch' ? Object.entries(valueOf(part.off)) : []),
    ]),
  );
}

function workload(parts: Part[], rest: Pick<Workload, 'controls' | 'typed' | 'toggled'>, rows?: number): Workload {
  return { parts, schema: objectOf(parts), value: valueOf(parts, rows), ...rest };
}

const fields = (count: number) => workload(mixed(count), { controls: count, typed: '/field0' });

const rows = (count: number, width: number) =>
  workload(
    [{ kind: 'list', key: 'rows', row: mixed(width) }],
    { controls: width * count, typed: '/rows/0/field0' },
    count,
  );

/** Each takes a factor on its size. */
export const WORKLOADS = {
  'fields-100': (scale: number) => fields(100 * scale),
  'fields-1000': (scale: number) => fields(1000 * scale),
  'fields-5000': (scale: number) => fields(5000 * scale),
  rows: (scale: number) => rows(500 * scale, 6),
  // Ten times as many rows of 6 would be past the limit on fields.
  'rows-1000': (scale: number) => rows(1000 * scale, 3),
  conditions: (scale: number) =>
    workload(
      times(200 * scale, (n) => ({
        kind: 'switch',
        key: `switch${n}`,
        on: mixed(3, `on${n}x`),
        off: mixed(3, `off${n}x`),
      })),
      { controls: 800 * scale, typed: '/off0x0', toggled: '/switch1' },
    ),
  choices: (scale: number) =>
    workload([{ kind: 'choice', key: 'choice', choices: 5000 * scale }], { controls: 1, typed: '/choice' }),
} satisfies Record<string, (scale: number) => Workload>;
