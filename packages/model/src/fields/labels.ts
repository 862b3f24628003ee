import { valueAt, type Json, type SchemaNode } from '#validator';
import { memoize } from '../common/memoize.js';
import type { Language, Text } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { Choice } from '../schema/choices.js';
import { closure } from '../schema/closure.js';
import { itemSources } from '../schema/members.js';
import type { Shape } from '../schema/shape.js';
import { controlOf, isSensitive } from './control.js';
import type { Field } from './field.js';
import { branchesFirst } from './ranking.js';

const ACRONYMS = /^(api|cpu|csv|dns|html|https?|iban|id|ip|json|pdf|sku|sql|ss[hln]|tls|ur[il]|uuid|xml)(?=s?$)/i;

/** `firstName` and `first_name` become "First name", and `apiUrl2` "API URL 2". Abbreviations keep their capitals. */
export function readable(name: string): string {
  const words = name
    .replace(
      /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{Ll}{3})(?<!ipv|sha|utf|base|auth)(?=\d+(?!\p{Ll}|\d))/gu,
      ' ',
    )
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) =>
      (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word).replace(ACRONYMS, (letters) => letters.toUpperCase()),
    );
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || name;
}

export function firstText(language: Language, nodes: readonly SchemaNode[], keyword: string): Text | undefined {
  for (const node of nodes) {
    const text = language.text(node, [keyword]);
    if (text) return text;
  }
  return undefined;
}

/** The schemas that several properties of an object refer to. Their title names a type, and tells none of them apart. */
const sharedByMembers = memoize((shape: Shape) => {
  const seen = new Set<SchemaNode>();
  const shared = new Set<SchemaNode>();
  for (const { sources } of shape.members.values()) {
    const nullable = sources.flatMap((source) => (source.list('anyOf').length === 2 ? source.list('anyOf') : []));
    for (const node of closure([...sources, ...nullable])) (seen.has(node) ? shared : seen).add(node);
  }
  return shared;
});

/** A plain line of text, and so no secret, file or id. */
function namesItsRow(field: Field): boolean {
  const { value, role, ui, shape } = field;
  return (
    role === 'property' &&
    typeof value === 'string' &&
    !!value.trim() &&
    !ui.widget &&
    !shape.readOnly &&
    controlOf(field) === 'text' &&
    !isSensitive(field)
  );
}

export function labelOf(language: Language, field: Field, own = field.shape.ownNodes): Text | undefined {
  const { role, key, parent, shape } = field;
  const { msg } = language;
  if (role === 'entry') return language.mark((key as string).trim() || msg('New entry', { id: 'newEntry' }));
  const isDirect = role !== 'property' || shape.nodes.length === 1;
  const nodes = isDirect ? own : own.filter((node) => !sharedByMembers(parent!.shape).has(node));
  const title = language.freeText(field.ui.title) ?? firstText(language, branchesFirst(field, nodes), 'title');
  if (role === 'root' || (title && role !== 'row')) return title;
  if (role === 'property') return language.derived(readable(key as string) || '""', nodes[0], ['title']);
  const number = (key as number) + 1;
  const name =
    role === 'row' &&
    field.policy.tidies &&
    (field.children.find(namesItsRow)?.value as string | undefined)?.slice(0, 60);
  if (!title) return name ? { text: name } : language.mark(msg(str`Item ${number}`, { id: 'item' }));
  return { ...title, text: `${title.text} ${language.number(number)}${name ? `: ${name}` : ''}` };
}

/** What the rows of a list are called. */
export function itemTitle(language: Language, { shape, presentation }: Field): Text | undefined {
  const given = presentation.pieces.map((piece) => valueAt(piece, ['items', 'ui:title'])).find(Boolean);
  return language.freeText(given) ?? firstText(language, closure(itemSources(shape.nodes, shape.positions)), 'title');
}

export function descriptionOf(
  language: Language,
  field: Field,
  own = field.shape.ownNodes,
  keyword = 'description',
): Text | undefined {
  const { role, key, parent } = field;
  // What all rows have in common is said once, at the first.
  if (role === 'row' && key !== parent!.shape.positions) return undefined;
  if (field.ui.description !== undefined) return language.freeText(field.ui.description);
  const description = firstText(language, own, keyword);
  const saysAgain = (text: Text | undefined) => text?.text === description?.text;
  if (!description || saysAgain(labelOf(language, field))) return undefined;
  return parent && saysAgain(firstText(language, parent.shape.ownNodes, keyword)) ? undefined : description;
}

export function valueText({ msg }: Language, value: Json): string {
  if (value === true) return msg('Yes', { id: 'yes' });
  if (value === false) return msg('No', { id: 'no' });
  if (value === null) return msg('None', { id: 'none' });
  return typeof value === 'string' && value.trim() ? value : JSON.stringify(value);
}

export function choiceLabel(language: Language, { value, label, branch, title }: Choice): Text {
  if (label?.path[0] === 'flags') return language.derived(label.path[1] as string, label.node, label.path);
  const nodes = branch ? closure([branch]) : [];
  return (
    language.freeText(title) ??
    (label && language.text(label.node, label.path)) ??
    firstText(language, nodes, 'title') ??
    firstText(language, nodes, 'description') ??
    language.derived(valueText(language, value))
  );
}

/** What a choice or variant says of itself beyond its label. */
export function detailOf(language: Language, branch: SchemaNode | undefined, shown: (Text | undefined)[]) {
  const detail = branch && firstText(language, closure([branch]), 'description');
  return shown.some((text) => text?.text === detail?.text) ? undefined : detail;
}

/** The messages of the parts of a field, each with the labels that lead to it. */
export function innerMessages(language: Language, field: Field): string[] {
  return field.children
    .flatMap((child) => child.all())
    .flatMap((part) =>
      part.errors.messages.map(({ text }) => {
        const labels = part.path.slice(0, part.depth - field.depth).map((step) => labelOf(language, step)?.text);
        return `${labels.reverse().join(' › ')}: ${text}`;
      }),
    );
}
