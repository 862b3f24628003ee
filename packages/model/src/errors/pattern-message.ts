import { exampleOf, EXTRAS, toRegExp } from '#validator';
import { memoize } from '../common/memoize.js';
import type { Field } from '../fields/field.js';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { Shape } from '../schema/shape.js';
import type { FieldError } from './field-error.js';

const MOST_KEPT = 200;

/** For a pattern that narrows a format, these read better than a text that is made up. */
const SAMPLES = new Map<unknown, string>([
  ['email', 'name@example.com'],
  ['uri', 'https://example.com'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
]);

/** A message is worded again on each key. */
const made = new Map<string, string | undefined>();

const patternsOf = memoize(({ nodes }: Shape) =>
  nodes.map((node) => node.get('pattern')).filter((source) => typeof source === 'string'),
);

export function patternMessage({ msg }: Language, field: Field | undefined, unit: FieldError): string | undefined {
  if (unit.params?.tooComplex) return msg('This is too long or too complex to be checked', { id: 'tooComplex' });
  const example = unit.keyword === 'pattern' && (field?.shape.example ?? patternExample(unit, field));
  return typeof example === 'string'
    ? msg(str`Enter this in the expected form, such as ${example}`, { id: 'patternExample' })
    : undefined;
}

/** A short text that passes the pattern of a failure, and the field's limits of length. */
function patternExample({ params, node }: FieldError, field: Field | undefined): string | undefined {
  const source = params?.pattern ?? node?.get('pattern');
  if (typeof source !== 'string') return undefined;
  const limits = { minLength: field?.shape.limit('minLength'), maxLength: field?.shape.limit('maxLength') };
  // One that passes the field's other patterns too does not lead from one error to the next.
  const sources = [source, ...(field ? patternsOf(field.shape) : [])];
  const sample = SAMPLES.get(field?.shape.annotation('format'));
  const key = JSON.stringify([sources, limits, sample]);
  if (!made.has(key)) {
    if (made.size >= MOST_KEPT) made.clear();
    const patterns = [...new Set(sources)].flatMap((pattern) => toRegExp(pattern, node?.extras ?? EXTRAS) ?? []);
    const examples = patterns.map(({ regexp }) => exampleOf(regexp, limits));
    const passesAll = (text: string | undefined) => text && patterns.every((pattern) => pattern.test(text));
    made.set(key, [sample, ...examples].find(passesAll) ?? examples[0]);
  }
  return made.get(key);
}
