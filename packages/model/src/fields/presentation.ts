import { equal } from '#validator';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { Picker } from '../schema/applied.js';
import type { Choice } from '../schema/choices.js';
import { holds } from '../schema/types.js';
import { isRequiredNow } from './abilities.js';
import { isSecret } from './control.js';
import { declaredDefault } from './defaults.js';
import type { Field } from './field.js';
import { inputText } from './input-text.js';
import { choiceLabel } from './labels.js';

/** What an empty control says: its placeholder, else the default that was not written, else an example. */
export function hintOf(language: Language, field: Field): string | undefined {
  const { shape, kind, context, ui, parent, role, input } = field;
  if (ui.placeholder !== undefined) return language.freeText(ui.placeholder)?.text;
  // In a form that fills defaults, an empty input is one that the user has cleared, and the default no longer applies.
  const isFillable = role === 'position' ? input.edited : !parent || (parent.value ?? null) !== null;
  const isFilled = context!.defaults === 'fill' && isFillable;
  const preset = isFilled ? undefined : (declaredDefault(field) ?? undefined);
  if (preset !== undefined && preset !== '') {
    const choice = shape.choices?.find(({ value }) => equal(value, preset));
    if (!choice) return inputText(language, field, preset);
    return language.msg(str`Default: ${choiceLabel(language, choice).text}`, { id: 'default' });
  }
  const { example } = shape;
  if (typeof example !== (kind === 'text' ? 'string' : 'number') || kind === 'choice' || example === '')
    return undefined;
  return language.msg(str`e.g. ${inputText(language, field, example)}`, { id: 'example' });
}

/** The constants that a union lists beside free text, else the examples. */
export function suggestionsOf(field: Field): readonly Choice[] {
  const { shape } = field;
  const { suggestions } = shape.applied;
  const examples = shape.annotation('examples');
  if (suggestions[0] || !Array.isArray(examples) || isSecret(field)) return suggestions;
  const type = shape.kind === 'text' ? 'string' : shape.kind === 'number' && 'number';
  return [...new Set(examples)].filter((value) => typeof value === type).map((value) => ({ value }));
}

/** Whether a checkbox says neither yes nor no: it must be answered, or stands for a default that is not written. */
export function isUnanswered(field: Field): boolean {
  const { value, shape } = field;
  if (typeof value === 'boolean' || shape.choices) return false;
  return isRequiredNow(field) || value === null || declaredDefault(field) === true;
}

/** For a field that takes a number or any text: its picker, and the positions of those two options. */
export function numberOrText({ pickers }: Field): [picker: Picker, number: number, text: number] | undefined {
  const picker = pickers.at(-1);
  const [number = -1, text = -1] = [0, ''].map((sample) =>
    picker?.options.findIndex(({ types, branch }) => types && holds(types, sample) && !branch?.constants),
  );
  return number >= 0 && text >= 0 && number !== text ? [picker!, number, text] : undefined;
}

/** The numeric keyboards of phones have no minus sign, so they suit only numbers that need none. */
export function numberKeyboard(field: Field): 'numeric' | 'decimal' | 'text' {
  const { shape } = field;
  if (numberOrText(field)) return 'text';
  const isNegative = shape.nodes.some((node) =>
    ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'].some((keyword) => {
      const bound = node.get(keyword);
      return typeof bound === 'number' && (bound < 0 || (bound === 0 && /max/i.test(keyword)));
    }),
  );
  return isNegative ? 'text' : shape.type === 'integer' ? 'numeric' : 'decimal';
}
