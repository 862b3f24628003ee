import type { Json } from '#validator';
import { asDateFormat, toLocalText } from '../i18n/dates.js';
import type { Language } from '../i18n/language.js';
import { numberText, parseNumber } from '../i18n/numbers.js';
import { controlOf } from './control.js';
import type { Field } from './field.js';

/** What an input shows for a value. */
export function inputText(language: Language, field: Field, value = field.value): string {
  const control = controlOf(field);
  const date = asDateFormat(control);
  if (value === undefined || (value === null && (field.shape.nullable || field.isSlot))) return '';
  if (control === 'json') return JSON.stringify(value, null, 2);
  if (typeof value === 'number' && control === 'number') return numberText(value, language.tag);
  if (typeof value !== 'string') return JSON.stringify(value);
  // A text area knows one kind of line break.
  return date ? (toLocalText(date, value, true) ?? '') : value.replace(/\r\n?/g, '\n');
}

/** The text that the user typed, else that of the value. A number gives way in a language that reads it as another. */
export function textOf(language: Language, field: Field): string {
  const { value, shape } = field;
  const { text } = field.input.typed ?? {};
  const isNumber = text?.trim() && !field.input.typed!.fault && typeof value === 'number' && field.kind === 'number';
  const isMisread = isNumber && parseNumber(text!, language.tag, shape.type === 'integer') !== value;
  return text === undefined || isMisread ? inputText(language, field) : text;
}

/** Gives an edited text the line breaks that it had, as an input knows only `\n`. A new one is like the one before it. */
export function withLineBreaksOf(before: Json | undefined, text: string): string {
  if (typeof before !== 'string' || !before.includes('\r')) return text;
  const breaks = before.match(/\r\n?|\n/g)!;
  const [old, lines] = [before.split(/\r\n?|\n/), text.split('\n')];
  let same = 0;
  while (same < lines.length && lines[same] === old[same]) same++;
  const added = lines.length - old.length;
  // The breaks above the edit keep their positions, and those below it move with their lines.
  const breakAt = (index: number) =>
    breaks[index < same ? index : Math.max(same - 1, 0, index - added)] ?? breaks.at(-1)!;
  return lines.reduce((whole, line, index) => whole + breakAt(index - 1) + line);
}
