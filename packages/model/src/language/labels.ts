import { str } from '@lit/localize';
import { type Json, type SchemaNode } from '../validator.js';
import type { Option, Picker } from '../schema/applied.js';
import { constantsOf, type Choice } from '../schema/choices.js';
import { closure, declaredIn, propertyIn, requiredIn } from '../schema/closure.js';
import { itemSources } from '../schema/members.js';
import { memoize } from '../schema/memoize.js';
import type { Shape } from '../schema/shape.js';
import { declaredTypes, withoutNull, type Type, type Types } from '../schema/types.js';
import type { Field } from '../tree/field.js';
import type { Language, Text } from './language.js';

/** `firstName` and `first_name` become "First name"; abbreviations keep their capitals. */
export function readable(name: string): string {
  const words = name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) => (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word));
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || name;
}

function firstText(language: Language, nodes: readonly SchemaNode[], keyword: string): Text | undefined {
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

export function labelOf(language: Language, field: Field): Text | undefined {
  const { role, key, parent, shape } = field;
  const { msg } = language;
  if (role === 'entry') return language.mark((key as string).trim() || msg('New entry', { id: 'newEntry' }));
  const isDirect = role !== 'property' || shape.nodes.length === 1;
  const nodes = isDirect ? shape.ownNodes : shape.ownNodes.filter((node) => !sharedByMembers(parent!.shape).has(node));
  const title = language.freeText(field.ui.title) ?? firstText(language, nodes, 'title');
  if (role === 'root' || (title && role !== 'row')) return title;
  if (role === 'property') return language.derived(readable(key as string) || '""', nodes[0], ['title']);
  const number = (key as number) + 1;
  if (!title) return language.mark(msg(str`Item ${number}`, { id: 'item' }));
  return { ...title, text: `${title.text} ${language.number(number)}` };
}

export function descriptionOf(language: Language, field: Field): Text | undefined {
  const { shape, role, key, parent } = field;
  // What all rows have in common is said once, at the first.
  if (role === 'row' && key !== parent!.shape.positions) return undefined;
  if (field.ui.description !== undefined) return language.freeText(field.ui.description);
  const description = firstText(language, shape.ownNodes, 'description');
  const saysAgain = (text: Text | undefined) => text?.text === description?.text;
  if (!description || saysAgain(labelOf(language, field))) return undefined;
  return parent && saysAgain(firstText(language, parent.shape.ownNodes, 'description')) ? undefined : description;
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

function typeLabel(language: Language, types: Types): string {
  const { msg } = language;
  const names: Record<Type, string> = {
    string: msg('Text', { id: 'typeString' }),
    number: msg('Number', { id: 'typeNumber' }),
    integer: msg('Whole number', { id: 'typeInteger' }),
    boolean: msg('Yes or no', { id: 'typeBoolean' }),
    object: msg('Group', { id: 'typeObject' }),
    array: msg('List', { id: 'typeArray' }),
    null: msg('None', { id: 'none' }),
  };
  if (!types) return msg('Anything', { id: 'typeAny' });
  return language.list(
    (types.length > 1 ? withoutNull(types) : types).map((type) => names[type]),
    'disjunction',
  );
}

function few(names: readonly string[]): string {
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ', …' : '');
}

/** Names for an option from the best to the last resort. The picker takes the first that no other option has. */
function candidates(language: Language, { types, branch, title }: Option, { options, tag }: Picker): Text[] {
  const type = typeLabel(language, types);
  const given = language.freeText(title);
  if (given || !branch) return [given ?? { text: type }];
  const { nodes, constants } = branch;
  const isOnlyOfType = options.filter((other) => other.types?.join() === types?.join()).length === 1;
  const labels = (choices: readonly Choice[] | undefined) =>
    choices && few(choices.map((choice) => choiceLabel(language, { value: choice.value, label: choice.label }).text));
  const elsewhere = new Set(options.flatMap((o) => (o.branch === branch ? [] : declaredIn(o.branch!.nodes))));
  const names = [...new Set([...requiredIn(nodes), ...declaredIn(nodes)])];
  const reference = nodes.map((node) => node.get('$ref')).find((uri) => typeof uri === 'string');
  const items = itemSources(nodes, 0);
  const itemText = items[0] && (labels(constantsOf(items[0])) ?? typeLabel(language, declaredTypes(closure(items))));
  const description = firstText(language, nodes, 'description');
  const format = nodes.map((node) => node.get('format')).find((name) => typeof name === 'string');
  const texts = [
    labels(tag?.values.get(branch)),
    labels(constants),
    isOnlyOfType && type,
    reference &&
      /\p{L}/u.test(reference) &&
      readable(
        reference
          .split(/[/#]/)
          .at(-1)!
          .replace(/\.json$/, ''),
      ),
    few(names.filter((name) => !elsewhere.has(name)).map(readable)),
    few(names.map(readable)),
    itemText && `${type} (${itemText})`,
    format && `${type} (${format})`,
    description && (description.text.length > 60 ? `${description.text.slice(0, 59)}…` : description.text),
    type,
  ];
  const titles = [nodes, closure(branch.via)].flatMap((around) => firstText(language, around, 'title') ?? []);
  return [...titles, ...texts.flatMap((text) => (text ? [language.mark(text)] : []))];
}

export function optionLabels(language: Language, picker: Picker): Text[] {
  const lists = picker.options.map((option) => candidates(language, option, picker));
  const uses = new Map<string, number>();
  for (const list of lists)
    for (const text of new Set(list.map((c) => c.text))) uses.set(text, (uses.get(text) ?? 0) + 1);
  const firsts = lists.map((list) => list[0]!.text);
  return lists.map((list, index) => {
    const first = list[0]!;
    if (firsts.indexOf(first.text) === firsts.lastIndexOf(first.text)) return first;
    const distinct = list.find(({ text }) => uses.get(text) === 1);
    return { ...first, text: `${first.text} (${distinct?.text ?? language.number(index + 1)})` };
  });
}

/** A picker that stands for a tag property has that property's label. */
export function pickerLabel(language: Language, field: Field, { tag }: Picker): Text | undefined {
  if (!tag) return undefined;
  const declared = closure(propertyIn(field.shape.ownNodes, tag.name));
  return (
    language.freeText(field.child(tag.name)?.ui.title) ??
    firstText(language, declared, 'title') ??
    language.derived(readable(tag.name), declared[0], ['title'])
  );
}
