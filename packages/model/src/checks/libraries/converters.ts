import type { JsonObject } from '#validator';
import { nativeSchema, unmark } from './native-types.js';

// Each library refuses to convert what JSON Schema lacks, or leaves out what a form needs, unless told otherwise.

/** A pattern with its flags, which JSON Schema has no place for. */
function withFlags({ source, flags }: Pick<RegExp, 'source' | 'flags'>): string {
  const inline = flags.replace(/[^ims]/g, '');
  return inline ? `(?${inline})${source}` : source;
}

/** A time without a zone fails `format`. So it gets the control by name, and its pattern decides the spelling. */
function localTime(widget: 'time' | 'date-time', schema: JsonObject): void {
  delete schema.format;
  schema['ui:widget'] = widget;
}

const DAY = 86_400_000;

/** The keyword for the limit of a date. A day stands for its midnight in UTC, as `new Date` reads it. */
function dateLimit(isLower: boolean, limit: unknown): JsonObject {
  if (!(limit instanceof Date)) return {};
  const day = new Date((isLower ? Math.ceil : Math.floor)(+limit / DAY) * DAY).toJSON().slice(0, 10);
  return { [isLower ? 'formatMinimum' : 'formatMaximum']: day };
}

const CLASS_NAMES = new Map<unknown, string>(
  ['Date', 'File', 'Blob', 'BigInt', 'Set', 'Map', 'Symbol', 'Function', 'NaN'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** A schema of Zod's, or one of its checks. */
interface ZodPart {
  readonly _zod: {
    readonly def: {
      type?: string;
      check?: string;
      coerce?: boolean;
      format?: string;
      local?: boolean;
      in?: ZodPart;
      checks?: ZodPart[];
      pattern?: RegExp;
      value?: unknown;
      mime?: string[];
    };
    readonly bag?: { Class?: { name: string } };
  };
}

function fromZod({ zodSchema, jsonSchema }: { zodSchema: ZodPart; jsonSchema: JsonObject }): void {
  const { def, bag } = zodSchema._zod;
  const name = bag?.Class?.name ?? CLASS_NAMES.get(def.type);
  if (name) Object.assign(jsonSchema, nativeSchema(name, def.coerce));
  if (name === 'File') {
    // Its limits are in bytes, and not of the text that holds it.
    jsonSchema['ui:maxSize'] = jsonSchema.maxLength!;
    for (const keyword of ['minLength', 'maxLength', 'anyOf']) delete jsonSchema[keyword];
  }
  // `preprocess` gets the value first.
  if (def.in?._zod.def.type === 'transform') unmark(jsonSchema);
  for (const { check, format, local, pattern, value, mime } of [
    def,
    ...(def.checks ?? []).map(({ _zod }) => _zod.def),
  ]) {
    Object.assign(jsonSchema, dateLimit(check === 'greater_than', value), mime && { 'ui:accept': mime.join() });
    if (format === 'time') localTime('time', jsonSchema);
    if (format === 'datetime' && (local || !jsonSchema.format)) localTime('date-time', jsonSchema);
    for (const part of [jsonSchema, jsonSchema.allOf].flat() as (JsonObject | undefined)[])
      if (pattern && part?.pattern === pattern.source) part.pattern = withFlags(pattern);
  }
}

interface ValibotPart {
  readonly type: string;
  readonly class?: { name: string };
  readonly requirement?: unknown;
}

function fromValibotSchema({ valibotSchema, jsonSchema }: { valibotSchema: ValibotPart; jsonSchema: JsonObject }) {
  const name = valibotSchema.class?.name ?? CLASS_NAMES.get(valibotSchema.type);
  return name && { ...jsonSchema, ...nativeSchema(name) };
}

function fromValibotAction({ valibotAction, jsonSchema }: { valibotAction: ValibotPart; jsonSchema: JsonObject }) {
  const { type, requirement } = valibotAction;
  const time = /^iso_(date_)?time(_second)?$/.exec(type);
  if (requirement instanceof RegExp && (time ?? type === 'regex')) jsonSchema.pattern = withFlags(requirement);
  if (time) localTime(time[1] ? 'date-time' : 'time', jsonSchema);
  if (/^(min|max|gt|lt)_value$/.test(type)) Object.assign(jsonSchema, dateLimit(/^(min|gt)/.test(type), requirement));
  if (type === 'mime_type') jsonSchema['ui:accept'] = String(requirement);
  return jsonSchema;
}

interface ArkTypeGap {
  readonly code: string;
  readonly base: JsonObject;
  readonly proto?: { name: string };
  readonly domain?: string;
  readonly pattern?: string;
  readonly flags?: string;
}

function fromArkType({ code, base, proto, domain, pattern, flags }: ArkTypeGap): JsonObject {
  if (pattern && flags) return { ...base, pattern: withFlags({ source: pattern, flags }) };
  const name = proto?.name ?? CLASS_NAMES.get(domain ?? code);
  return name ? { ...base, ...nativeSchema(name) } : base;
}

/** The `libraryOptions` of Standard JSON Schema, by vendor. */
export const LIBRARY_OPTIONS = new Map<string, object>([
  ['zod', { unrepresentable: 'any', override: fromZod }],
  ['valibot', { errorMode: 'ignore', overrideSchema: fromValibotSchema, overrideAction: fromValibotAction }],
  ['arktype', { fallback: { default: fromArkType } }],
]);
