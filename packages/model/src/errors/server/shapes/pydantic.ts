import { listIn, stringIn, type Reader, type ServerError } from '../server-error.js';

/** The codes of Pydantic 1 and 2. */
const KEYWORDS: [RegExp, string][] = [
  [/(^|\.)missing$/, 'required'],
  [/^extra_forbidden$|\.extra$/, ''],
  [/^string_too_short$|\.min_length$/, 'minLength'],
  [/^string_too_long$|\.max_length$/, 'maxLength'],
  [/\.min_items$/, 'minItems'],
  [/\.max_items$/, 'maxItems'],
  [/^greater_than|\.not_g[et]$/, 'minimum'],
  [/^less_than|\.not_l[et]$/, 'maximum'],
  [/^multiple_of$|\.not_multiple$/, 'multipleOf'],
  [/^string_pattern_mismatch$|\.regex$/, 'pattern'],
  [/^(literal_error|enum)$|\.(const|enum)$/, 'enum'],
  [/^(url|uuid|date|time|datetime)_\w*parsing$|^value_error\.(email|url|date|time)/, 'format'],
  [/_type$|^(int|float|bool)_(parsing|from_float)$|^type_error\.(?!uuid|none)/, 'type'],
];
const OUTSIDE_THE_BODY = new Set(['query', 'path', 'header', 'cookie']);

/** FastAPI starts a location with the part of the request. */
export function inRequestBody(error: ServerError): ServerError {
  const { location, text } = error;
  if (!Array.isArray(location)) return error;
  const [source, ...keys] = location;
  if (OUTSIDE_THE_BODY.has(source)) return { text: text && `${location.at(-1)}: ${text}` };
  return source === 'body' ? { ...error, location: keys } : error;
}

/** One error of Pydantic. */
export const readPydantic: Reader = (entry) => {
  if (!Array.isArray(entry.loc) || !stringIn(entry, 'msg', 'type', 'message')) return undefined;
  const code = stringIn(entry, 'type') ?? '';
  const text = stringIn(entry, 'msg');
  // Its `loc` ends in a position in the request's text.
  if (/^json_invalid$|\.jsondecode$/.test(code)) return [{ text }];
  const location = listIn(entry, 'loc')
    .flatMap((key) => (typeof key === 'object' ? [] : String(key)))
    .filter((key) => key !== '__root__' && key !== '[key]');
  return [{ location, namesBranches: true, keyword: keywordOf(code, stringIn(entry.ctx, 'field_type')), text }];
};

function keywordOf(code: string, container: string | undefined): string | undefined {
  if (code !== 'too_short' && code !== 'too_long') return KEYWORDS.find(([codes]) => codes.test(code))?.[1];
  return (code === 'too_short' ? 'min' : 'max') + (container === 'Dictionary' ? 'Properties' : 'Items');
}
