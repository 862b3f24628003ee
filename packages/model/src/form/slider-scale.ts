import type { FieldFacts } from '../fields/field-facts.js';

/** Drops what binary fractions add to a decimal one. */
const tidy = (number: number) => Number(number.toPrecision(14));

/** The stops of a slider, all of which the schema allows. Without limits it spans 100. */
export function sliderScale({ schema, type }: FieldFacts): { min: number; max: number; step: number } {
  const numberAt = (keyword: string) => (typeof schema[keyword] === 'number' ? schema[keyword] : undefined);
  const upper = numberAt('exclusiveMaximum') ?? numberAt('maximum');
  const low = numberAt('exclusiveMinimum') ?? numberAt('minimum') ?? ((upper ?? 1) > 0 ? 0 : upper! - 100);
  const high = upper ?? Math.max(low, 0) + 100;
  const step =
    numberAt('multipleOf') ?? (type === 'integer' ? 1 : tidy(10 ** Math.floor(Math.log10((high - low) / 100))) || 1);
  const isOpen = (keyword: string) => schema[keyword] === true || numberAt(keyword) !== undefined;
  const first = isOpen('exclusiveMinimum') ? Math.floor(tidy(low / step)) + 1 : Math.ceil(tidy(low / step));
  const last = isOpen('exclusiveMaximum') ? Math.ceil(tidy(high / step)) - 1 : Math.floor(tidy(high / step));
  return { min: tidy(first * step), max: tidy(last * step), step };
}
