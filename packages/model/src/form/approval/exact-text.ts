import { equal, type Json } from '#validator';
import { isSecret } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import type { Language, Text } from '../../i18n/language.js';
import { str } from '../../i18n/str.js';
import type { FieldData } from '../field-data.js';
import { FITS_A_LINE, widthOf } from './show-all.js';

/** Characters that show as nothing or as a space, or change the direction of those after them. */
const UNSEEN = /(?![ \n])[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Cs}\p{Z}\u2800]/gu;

const codeOf = (character: string) => `⟨U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}⟩`;
const marked = (text: string) => text.replace(UNSEEN, codeOf);
const markedText = (text: Text | undefined) => text && { ...text, text: marked(text.text) };
const exact = (value: Json) => marked(JSON.stringify(value));
const isUnclear = (text: string) => text !== marked(text) || text !== text.trim();

/** Gives a field its real name, and says under it what its control does not show as it is. */
export function describeExactly(language: Language, field: Field, data: FieldData): Partial<FieldData> {
  const { texts, options, text } = data;
  const label = labelFor(field, texts.label);
  const description = markedText(texts.description);
  // In place of the schema's own, which could pass for this.
  const help = notesOn(language, field, data).filter(Boolean).join('\n');
  const rows = text.split('\n').reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / FITS_A_LINE)), 0);
  return {
    label: label?.text ?? data.label,
    description: description?.text,
    texts: { ...texts, label, description, help: help ? { text: help } : undefined },
    options: data.control === 'textarea' ? { ...options, rows } : options,
    proposals: data.proposals?.map((proposal) => {
      const value = data.widget !== 'password' && proposal.value !== undefined && exact(proposal.value as Json);
      const note = value ? ` (${language.msg(str`Exact value: ${value}`, { id: 'exactValue' })})` : '';
      return { ...proposal, text: { ...proposal.text, text: marked(proposal.text.text) + note } };
    }),
    // A default or an example in its place would look like a value.
    placeholder: undefined,
  };
}

function labelFor({ role, key, shape, ui }: Field, label: Text | undefined): Text | undefined {
  if (role !== 'property') return markedText(label);
  const name = /^[\w$.-]+$/.test(key as string) ? (key as string) : exact(key!);
  const hasTitle = ui.title !== undefined || shape.nodes.some((node) => node.annotation('title') !== undefined);
  const title = hasTitle && label!.text !== name && marked(label!.text).replace(/\s+/g, ' ');
  return { ...label, text: title ? `${title} (${name})` : name };
}

function notesOn({ msg }: Language, field: Field, data: FieldData): (string | false)[] {
  const { role, key, children } = field;
  const tags = children.filter(({ isTag, value }) => isTag && value !== undefined);
  const needsName = role === 'entry' && (isUnclear(String(key)) || widthOf(String(key)) > FITS_A_LINE / 2);
  const name = needsName && exact(String(key));
  const value = unshownIn(field, data);
  return [
    name && msg(str`Exact name: ${name}`, { id: 'exactName' }),
    value !== undefined && msg(str`Exact value: ${value}`, { id: 'exactValue' }),
    ...tags.map((tag) => `${marked(String(tag.key))}: ${exact(tag.value!)}`),
  ];
}

/** @returns Nothing if its control or its children show its value. */
function unshownIn(field: Field, { control, text, choices, mistyped, widget }: FieldData): string | undefined {
  const { value, children } = field;
  if (value === undefined || children.some((child) => child.value !== undefined)) return undefined;
  if (widget === 'password' || (isSecret(field) && !choices && typeof value === 'string' && control))
    return text.match(UNSEEN)?.map(codeOf).join(' … ');
  const labels = control && choices?.filter(({ selected }) => selected).map(({ label }) => label);
  const isShown = labels
    ? equal(labels, [value].flat().map(String)) && typeof value !== 'object' && widthOf(labels[0]!) <= FITS_A_LINE
    : control === 'json' ||
      (control === 'checkbox' && value === true) ||
      (control === 'number' ? typeof value === 'number' : !!control && !mistyped && text === value);
  const isClear = isShown && value !== null && value !== '' && !isUnclear(labels?.[0] ?? text);
  if (!value || typeof value !== 'object' || control) return isClear ? undefined : exact(value);
  return field.parent && exact(value);
}
