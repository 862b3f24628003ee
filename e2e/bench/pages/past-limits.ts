import type { JsonObject } from 'schema-form/validator';

/** What a host sets, and what the problem must say. Without `says`, the form must open. */
export interface PastLimit {
  readonly schema?: JsonObject | boolean;
  readonly src?: string;
  readonly value?: unknown;
  readonly says?: RegExp;
}

export const ENDLESS = '/endless.json';

const text = { type: 'string' };
const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const nested = <T>(depth: number, wrap: (inner: T) => T, core: T): T => times(depth, () => 0).reduce(wrap, core);

/** Levels that each refer to the next. */
function chain(length: number, level: (next: JsonObject) => JsonObject): JsonObject {
  const levels = times(length, (index) => level({ $ref: `#/$defs/${index + 1}` }));
  return { $ref: '#/$defs/0', $defs: Object.fromEntries([...levels, text].entries()) };
}

function cyclic(): object {
  const value: Record<string, unknown> = {};
  return Object.assign(value, { self: value });
}

export const PAST_LIMITS: Record<string, () => PastLimit> = {
  'many subschemas': () => ({ schema: { allOf: times(500_001, () => true) }, says: /500000 subschemas/ }),
  'deep schema': () => ({ schema: nested<JsonObject>(300, (not) => ({ not }), text), says: /deeper than 256/ }),
  'long references': () => ({ schema: chain(2000, (next) => next), says: /deeper than 1000/ }),
  'reference loop': () => ({ schema: { allOf: [{ $ref: '#' }] }, says: /loop/ }),
  'loop under if': () => ({ schema: { if: true, then: { $ref: '#' } }, value: 1, says: /loop/ }),
  'allOf fans out': () => ({ schema: chain(40, (next) => ({ allOf: [next, next] })), value: 5 }),
  'oneOf fans out': () => ({ schema: chain(40, (next) => ({ oneOf: [next, next] })), value: 5 }),
  'fields fan out': () => ({
    schema: chain(40, (next) => ({ properties: { a: next, b: next }, required: ['a', 'b'] })),
    value: { mine: 1 },
    says: /60000 fields/,
  }),
  'defaults fan out': () => ({
    schema: chain(40, (items) => ({ type: 'object', properties: { a: { type: 'array', default: [{}, {}], items } } })),
    value: { mine: 1 },
    says: /60000 fields/,
  }),
  'much validation': () => ({
    schema: { type: 'array', items: { type: 'number', allOf: times(2000, () => ({ minimum: 0 })) } },
    value: times(2000, (index) => index),
    says: /1000000 steps/,
  }),
  'much per field': () => ({
    schema: { type: 'array', items: { allOf: times(2000, () => ({ minimum: 0 })) } },
    value: times(2000, (index) => index),
    says: /400000 subschemas/,
  }),
  'many rows': () => ({ schema: true, value: times(300_000, () => 0), says: /60000 fields/ }),
  'many parts': () => ({ schema: true, value: times(2_000_001, () => 0), says: /2000000 parts/ }),
  'deep fields': () => ({ schema: true, value: nested<unknown>(150, (inner) => [inner], 0), says: /deeper than 100/ }),
  'deep value': () => ({ schema: true, value: nested<unknown>(300, (inner) => [inner], 0), says: /deeper than 256/ }),
  'cyclic value': () => ({ schema: true, value: cyclic(), says: /contains itself/ }),
  'value not JSON': () => ({ schema: true, value: { at: new Date(0) }, says: /not JSON/ }),
  'endless download': () => ({ src: ENDLESS, value: { mine: 1 }, says: /20 MB/ }),
};
