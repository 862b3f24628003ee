import type { I18n } from '../i18n/language.js';
import { parseNumber } from '../i18n/numbers.js';
import type { UiOptions } from '../ui-schema/ui-options.js';
import type { Field } from './field.js';

function moneyFormat(tag: string, currency: string | undefined): Intl.NumberFormat | undefined {
  if (!/^[a-z]{3}$/i.test(currency ?? '')) return undefined;
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol', numberingSystem: 'latn' } as const;
  // Showing an amount must not round it.
  return new Intl.NumberFormat(tag, { ...options, maximumFractionDigits: 20 });
}

/** What stands before and after a control. A currency's sign goes where the language has it. */
export function unitsOf(language: I18n, { currency, prefix, suffix }: UiOptions): (string | undefined)[] {
  const parts = moneyFormat(language.tag, currency)?.formatToParts(1) ?? [];
  const [sign, digits] = ['currency', 'integer'].map((wanted) => parts.findIndex(({ type }) => type === wanted));
  const symbol = parts[sign!]?.value;
  return [
    language.freeText(prefix)?.text ?? (sign! < digits! ? symbol : undefined),
    language.freeText(suffix)?.text ?? (sign! > digits! ? symbol : undefined),
  ];
}

const hasUnit = ({ currency, prefix, suffix }: UiOptions) => !!(currency ?? prefix ?? suffix);

/** A number's text without the field's own unit. That of another stays, and makes it no number. */
export function withoutUnit(language: I18n, { ui }: Field, text: string): string {
  if (!hasUnit(ui)) return text;
  const units = [ui.currency?.toUpperCase(), ...unitsOf(language, ui)].filter((unit) => unit !== undefined);
  // Only at an end, or after the sign: elsewhere it would join two numbers.
  return units.reduce((rest, unit) => {
    const [, sign, body] = /^([-−+]?)\s*(.*)$/s.exec(rest.trim())!;
    const bare = body!.startsWith(unit)
      ? body!.slice(unit.length)
      : body!.endsWith(unit)
        ? body!.slice(0, -unit.length)
        : body;
    // The unit alone is text that cannot be read, and no empty field.
    return bare!.trim() ? sign + bare!.trim() : rest;
  }, text);
}

/** What the input of a number with a unit shows: the text as it is typed, and money once it is left. */
export function textWithUnit(language: I18n, { ui, kind, value, input: { typed }, shape }: Field): string | undefined {
  if (kind !== 'number' || !hasUnit(ui)) return undefined;
  if (typed?.control ?? typed?.fault) return typed.text;
  const parts = typeof value === 'number' ? moneyFormat(language.tag, ui.currency)?.formatToParts(value) : undefined;
  const isInteger = shape.type === 'integer';
  const left = isInteger ? /currency|literal|decimal|fraction/ : /currency|literal/;
  const text = parts?.flatMap(({ type, value }) => (left.test(type) ? [] : value)).join('');
  return text && parseNumber(text, language.tag, isInteger) === value ? text : undefined;
}
