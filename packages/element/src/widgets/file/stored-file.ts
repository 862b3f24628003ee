import type { FieldFacts } from '#model';

const DEFAULT_MAX_SIZE = 10_000_000;
const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
/** Browsers name these types alike. Of others, such as CSV, each system has its own idea. */
const RELIABLE_TYPES = /^(image\/|application\/pdf$)/;

export interface FileFacts {
  readonly name?: string | undefined;
  readonly type?: string | undefined;
  /** In bytes. */
  readonly size?: number;
}

function mediaTypeOf({ schema }: FieldFacts): string | undefined {
  return typeof schema.contentMediaType === 'string' ? schema.contentMediaType : undefined;
}

function isBareBase64({ schema, format }: FieldFacts): boolean {
  return (schema.contentEncoding === 'base64' || format === 'byte') && format !== 'data-url';
}

/** The value for a file: its base64 alone, or a data URL with its name, as RJSF writes it. */
export function fileValue(field: FieldFacts, { name = '', type }: FileFacts, base64: string): string {
  if (isBareBase64(field)) return base64;
  return `data:${type || 'application/octet-stream'};name=${encodeURIComponent(name)};base64,${base64}`;
}

/** What can be told of a file from the value alone. */
export function factsOf(field: FieldFacts, value: string): FileFacts {
  const header = /^data:([^,]*),/.exec(value);
  const [type, ...parameters] = header ? header[1]!.split(';') : [mediaTypeOf(field) ?? '', 'base64'];
  const body = value.slice(header?.[0].length);
  const name = parameters.find((parameter) => parameter.startsWith('name='))?.slice(5);
  const size = parameters.includes('base64')
    ? Math.floor(body.replace(/[\s=]/g, '').length * 0.75)
    : body.replace(/%../g, '.').length;
  return { name: name && decoded(name), type, size };
}

/** What an upload has answered tells at most a name, as the end of a URL. */
export function factsOfReference(_: FieldFacts, value: string): FileFacts {
  const name = /([^/?#]+\.\w{1,5})([?#].*)?$/.exec(value)?.[1];
  return { name: name && decoded(name) };
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The largest file in bytes: `ui:maxSize` or the default, and no more than `maxLength` leaves room for. */
export function sizeLimit(field: FieldFacts): number {
  const { maxLength } = field.schema;
  return Math.min(
    field.options.maxSize ?? DEFAULT_MAX_SIZE,
    typeof maxLength === 'number' ? Math.floor(maxLength / 4) * 3 : Infinity,
  );
}

/** As for `<input accept>`. */
export function acceptedTypes(field: FieldFacts): string | undefined {
  const type = mediaTypeOf(field)?.split(';')[0]!.trim();
  return field.options.accept ?? (type === 'application/octet-stream' ? undefined : type);
}

/** A file dialog only suggests a type, and a drop knows none. */
export function isAccepted(field: FieldFacts, { name = '', type = '' }: FileFacts): boolean {
  const accepted = acceptedTypes(field)?.toLowerCase();
  if (!accepted || !(field.options.accept ?? RELIABLE_TYPES.test(accepted))) return true;
  return accepted.split(',').some((entry) => {
    const pattern = entry.trim();
    if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern);
    return pattern.endsWith('*') ? type.startsWith(pattern.replace(/(\*\/)?\*$/, '')) : type === pattern;
  });
}

/** A limit is rounded down and a file up, so that a file which is too large never seems to fit. */
export function sizeText(bytes: number, locale: string, round = Math.round): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const amount = round((bytes * 10) / 1000 ** power) / 10;
  return amount.toLocaleString(locale, { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' });
}
