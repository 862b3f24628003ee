import type { SchemaNode } from '#validator';
import type { Language, Text } from '../i18n/language.js';
import type { Option, Picker } from '../schema/applied.js';
import { constantsOf, type Choice } from '../schema/choices.js';
import { annotationIn, closure, declaredIn, propertyIn, requiredIn } from '../schema/closure.js';
import { itemSources } from '../schema/members.js';
import { declaredTypes, withoutNull, type Type, type Types } from '../schema/types.js';
import type { Field } from './field.js';
import { choiceLabel, firstText, readable } from './labels.js';
import { isOwnName } from './own-names.js';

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

function isWord(name: string): boolean {
  return /\p{L}/u.test(name);
}

/** Names that are made for an option, from the best to the last resort. */
function candidates(language: Language, { types, branch }: Option, { options, tag }: Picker): string[] {
  const type = typeLabel(language, types);
  if (!branch) return [type];
  const { nodes, constants } = branch;
  const labels = (choices: readonly Choice[] | undefined) =>
    choices && few(choices.map((choice) => choiceLabel(language, { value: choice.value, label: choice.label }).text));
  const contentOf = (sources: readonly SchemaNode[]) =>
    sources[0] && (labels(constantsOf(sources[0])) ?? typeLabel(language, declaredTypes(closure(sources))));
  const names = [...new Set([...requiredIn(nodes), ...declaredIn(nodes)])].filter(isWord);
  const isGroup = types?.join() === 'object';
  const isOnlyOfType = !options.some((other) => other.branch !== branch && other.types?.join() === types?.join());
  const reference = `${annotationIn(nodes, '$ref') ?? ''}`.replace(/^.*[/#]|\.json$/g, '');
  const items = contentOf(itemSources(nodes, 0));
  const description = firstText(language, nodes, 'description')?.text;
  const format = annotationIn(nodes, 'format');
  return [
    labels(tag?.values.get(branch)),
    // Three of many constants or properties say less than a name for all of them.
    constants?.[3] && isWord(reference) && readable(reference),
    labels(constants),
    isOnlyOfType && !isGroup && type,
    isWord(reference) && readable(reference),
    isOnlyOfType && names.length > 3 && type,
    few(names.filter((name) => isOwnName(options, branch, name)).map(readable)),
    few(names.map(readable)),
    few(requiredIn(nodes).filter(isWord).map(readable)),
    ...names.map((name) => `${readable(name)}: ${contentOf(propertyIn(nodes, name)) ?? type}`),
    items && `${type} (${items})`,
    format && `${type} (${format})`,
    isGroup && !names[0] && language.msg('Names and values', { id: 'typeMap' }),
    description?.replace(/^(.{0,59})\s.*/s, (whole, start) => (whole.length > 60 ? `${start}…` : whole)),
    type,
  ].filter((text): text is string => !!text);
}

/** A title, else the first name that no other option has too. A title that several share gets that name added. */
export function optionLabels(language: Language, picker: Picker): Text[] {
  const { options } = picker;
  const lists = options.map((option) => candidates(language, option, picker));
  const titles = options.map(
    ({ title, branch }) =>
      language.freeText(title) ?? (branch && firstText(language, [...branch.nodes, ...closure(branch.via)], 'title')),
  );
  const firsts = lists.map((list, index) => titles[index]?.text ?? list[0]!);
  const uses = new Map<string, number>();
  for (const text of lists.flatMap((list) => [...new Set(list)])) uses.set(text, (uses.get(text) ?? 0) + 1);
  return firsts.map((first, index) => {
    const title = titles[index];
    if (firsts.indexOf(first) === firsts.lastIndexOf(first)) return title ?? language.mark(first);
    const distinct = lists[index]!.find((text) => uses.get(text) === 1);
    if (distinct && !title) return language.mark(distinct);
    return { ...title, text: `${first} (${distinct ?? language.number(index + 1)})` };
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
