import { equal, isObject, type Json } from '#validator';
import { hasNoMembers, isBlank } from '../common/blank.js';
import { dateFormatOf } from '../fields/control.js';
import type { Field } from '../fields/field.js';
import { choiceLabel, firstText, labelOf, readable, valueText } from '../fields/labels.js';
import { dateInWords } from '../i18n/date-in-words.js';
import type { Language, Text } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import { newPart, type Part } from '../parts/part.js';
import { keysIn } from '../parts/patch.js';
import type { Conflict } from './conflicts.js';
import type { Placed } from './offers.js';
import { placeIn, placeOfField, withoutSecrets, type Place } from './secrets.js';

/** A longer value would bury the buttons. */
const LONGEST = 300;

/** Says what the server has. @param field The one that shows it, which may be a group around its place. */
export function conflictText(language: Language, field: Field, { pointer, theirs, removedRows }: Conflict): Text {
  const { msg } = language;
  const rest = keysIn(pointer.slice(field.pointer.length));
  const place = rest.reduce(placeIn, placeOfField(field));
  const shown = removedRows?.[0]
    ? { ...theirs, children: removedRows, value: removedRows.map((it) => it.value!) }
    : theirs;
  const words = inWords(language, withoutSecrets(shown, place).value, place.field);
  const value = words.length > LONGEST ? `${[...words.slice(0, 2 * LONGEST)].slice(0, LONGEST).join('')}…` : words;
  const sentence = isBlank(theirs.value)
    ? msg('Someone else removed this', { id: 'conflictRemoved' })
    : !value
      ? msg('Someone else changed this', { id: 'conflictChanged' })
      : removedRows?.[0]
        ? msg(str`Someone else changed what you removed: ${value}`, { id: 'conflictRows' })
        : removedRows
          ? msg(str`Someone else chose another order: ${value}`, { id: 'conflictOrder' })
          : msg(str`Someone else changed this to: ${value}`, { id: 'conflictValue' });
  return language.mark([...rest.map(readable), sentence].join(' › '));
}

/** Says who proposes what. @param field The one that shows it. */
export function offerText(
  language: Language,
  field: Field,
  [pointer, { by, isRow, tried, removed, value: offered }]: Placed,
): Text {
  const { msg } = language;
  const rest = keysIn(pointer.slice(field.pointer.length));
  const place = tried ? placeOfField(tried) : rest.reduce(placeIn, placeOfField(field));
  const masked = ({ name }: Part) => newPart('••••••••', name);
  const wordsFor = (part: Json, at: Place) =>
    inWords(language, withoutSecrets(newPart(part), at, masked).value, at.field);
  const value = (tried && variantText(language, tried)) || wordsFor(offered, place);
  const rows = value && removed?.[0] !== undefined && wordsFor([...removed], placeOfField(field));
  const loss = rows ? ` (${msg(str`Removes: ${rows}`, { id: 'proposesRemoval' })})` : '';
  const sentence = isRow
    ? msg(str`${by} proposes to add: ${value}`, { id: 'proposesRow' })
    : value
      ? msg(str`${by} proposes: ${value}`, { id: 'proposes' })
      : isBlank(offered) || hasNoMembers(offered)
        ? msg(str`${by} proposes to empty this`, { id: 'proposesEmpty' })
        : msg(str`${by} proposes a change`, { id: 'proposesChange' });
  const labels = rest.map((key, index) => {
    const step = tried?.path[rest.length - 1 - index];
    return (step && labelOf(language, step)?.text) ?? readable(key);
  });
  return language.mark([...labels.slice(0, isRow ? -1 : undefined), sentence + loss].join(' › '));
}

/** A tag goes by the name of its variant. */
function variantText(language: Language, { isTag, parent, key }: Field): string | undefined {
  const picker = isTag ? parent!.pickers.find(({ tag }) => tag?.name === key) : undefined;
  const nodes = picker?.options[picker.selected]?.branch?.nodes;
  return nodes && firstText(language, nodes, 'title')?.text;
}

/** @param field One whose schema tells the labels, if there is one. */
function inWords(language: Language, value: Json | undefined, field: Field | undefined): string {
  const choice = field?.shape.choices?.find((offered) => equal(offered.value, value));
  if (choice) return choiceLabel(language, choice).text;
  if (isBlank(value)) return '';
  if (Array.isArray(value)) {
    const itemOf = (index: number) => (field?.kind === 'list' ? (field.children[index] ?? field.children[0]) : field);
    const items = value.map((item, index) => inWords(language, item, itemOf(index))).filter(Boolean);
    return items.join(value.some(isObject) ? '; ' : ', ');
  }
  if (isObject(value)) {
    const members = Object.entries(value).map(([name, item]) => {
      const child = field?.child(name);
      const text = inWords(language, item, child);
      return text && `${(child && labelOf(language, child)?.text) ?? readable(name)}: ${text}`;
    });
    return members.filter(Boolean).join(', ');
  }
  if (typeof value === 'number') return language.number(value);
  const date = typeof value === 'string' && field && dateFormatOf(field) && dateInWords(value, language.tag);
  return date || valueText(language, value!);
}
