// What other programs make of a YAML text without quotes. `e2e/text-files/readers` has their answers.
import { Schema } from 'yaml';

const OTHER_TYPES = [
  // Many programs still read YAML 1.1, where `no` is false and `22:22` a number, so both versions count.
  ...['core', 'yaml-1.1'].flatMap((schema) =>
    new Schema({ schema }).tags.flatMap((tag) => (tag.default && tag.test ? [tag.test] : [])),
  ),
  // Psych ignores case, takes commas in numbers, and has symbols.
  /^(?:yes|no|true|false|on|off|null|[-+]?\.inf|\.nan)$/i,
  /^[-+]?(?:0b[01_,]+|0x[\da-fA-F_,]+|0[0-7_,]+|[1-9](?:[_,]?\d)*|(?:\d[\d_,]*)?\.\d*(?:[eE][-+]\d+)?)$/,
  /^:./,
  // Psych and Go take more spellings of a time than the specification has.
  /^-?\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d?:\d\d?(?:[.,]\d*)?\s*(?:Z|[-+][\d:]+)?$/,
];
/** Go drops every underscore before it reads a number. */
const GO_NUMBER = /^[-+]?(?:0x[\da-f]+|0o[-+]?[0-7]+|0b[-+]?[01]+|(?:\.\d+|\d+\.?\d*)(?:e[-+]?\d+)?)$/i;

/** Whether some reader would take it for another type, or fail to convert it. */
export const isMisread = (text: string): boolean =>
  OTHER_TYPES.some((type) => type.test(text)) || (/^[-+.\d]/.test(text) && GO_NUMBER.test(text.replaceAll('_', '')));

const DATE =
  /^(\d{4}-\d\d?-\d\d?)(?:[Tt ](?:[01]?\d|2[0-3])(?::[0-5]\d){2}(?:\.\d+)? ?(?:Z|[-+][01]?\d(?::[0-5]\d)?)?)?$/;

/** PyYAML refuses the whole file for a plain `2024-02-30`. */
function isDate(text: string): boolean {
  const day = DATE.exec(text)?.[1]!.replace(/\b\d\b/g, '0$&');
  return day !== undefined && !day.startsWith('0000') && Boolean(new Date(day).toJSON()?.startsWith(day));
}

/** What is a text in the value, while its author may have meant the type that other readers make of it. */
const VALUE_KINDS = [
  /^(?:[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/,
  /^[yYnN]$/,
  /^[-+]?[1-9]\d*(?:_\d+)+(?:\.\d+)?$/,
  /^[-+]?0b[01]+$/,
  /^[-+]?[1-9]\d*(?::[0-5]?\d)+$/,
  /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
  /^:\w+$/,
].map((kind) => (text: string) => kind.test(text));

/** Whether other readers make the same type of both, as of two dates, or of `yes` and `no`. */
export const isSameKind = (old: string, text: string): boolean =>
  [isDate, ...VALUE_KINDS].some((isKind) => isKind(old) && isKind(text));

/** The same for names. A number must print back as it is, or `3.10` would be the name `3.1`. */
export const isSameKindOfName = (old: string, name: string): boolean =>
  (isDate(old) && isDate(name)) ||
  ([old, name].every((each) => /^-?\d+(?:\.\d+)?$/.test(each)) && String(Number(name)) === name);
