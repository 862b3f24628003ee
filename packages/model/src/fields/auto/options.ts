import { member, type SchemaNode } from '#validator';
import { memoize } from '../../common/memoize.js';
import type { Language } from '../../i18n/language.js';
import { str } from '../../i18n/str.js';
import { annotationIn, closure, declaredIn, hasAny, propertyIn } from '../../schema/closure.js';
import { itemSources } from '../../schema/members.js';
import type { Shape } from '../../schema/shape.js';
import { declaredTypes, withoutNull } from '../../schema/types.js';
import type { UiOptions, UiSection } from '../../ui-schema/ui-options.js';
import { isSecret } from '../control.js';
import type { Field } from '../field.js';
import { choiceLabel } from '../labels.js';
import type { Presentation } from '../pass.js';
import { fixedMembers, inWords, type FixedMember } from './members.js';
import { AUTO_LIMITS, ruleFor } from './rules.js';
import { widthOf } from './width.js';

const CHECKBOXES = 'checkboxes';

const membersOf = memoize(fixedMembers);

const textIn = (nodes: readonly SchemaNode[], keyword: string) => `${annotationIn(nodes, keyword) ?? ''}`;

function isScalar(nodes: readonly SchemaNode[]): boolean {
  const types = declaredTypes(nodes);
  if (!types) return hasAny(nodes, ['enum', 'const', 'pattern', 'format']);
  return withoutNull(types).length === 1 && !types.includes('object') && !types.includes('array');
}

/** By the rules, or for numbers and dates by their first word, as in "spouse gross income" and "spouse net income". */
function lineOf({ name, nodes }: FixedMember): string | undefined {
  if (!isScalar(nodes) || textIn(nodes, 'description').length > AUTO_LIMITS.besideDescription) return undefined;
  const words = inWords(name);
  const [type] = withoutNull(declaredTypes(nodes) ?? []);
  if (type === 'boolean') return textIn(nodes, 'description') ? undefined : CHECKBOXES;
  const isShort = type === 'number' || type === 'integer' || textIn(nodes, 'format') === 'date';
  return (
    ruleFor({ name: words, format: '' }).line ??
    / of \w+$/.exec(words)?.[0] ??
    (isShort && words.includes(' ') ? `${type} ${words.split(' ')[0]}` : undefined)
  );
}

/** How many neighbours are the same as one item, with it. Counting stops where more would change nothing. */
function runAround(items: readonly unknown[], index: number): number {
  let [start, end] = [index, index + 1];
  while (end - start < AUTO_LIMITS.checkboxesInColumns && items[start - 1] === items[index]) start--;
  while (end - start < AUTO_LIMITS.checkboxesInColumns && items[end] === items[index]) end++;
  return end - start;
}

/** The properties that share a line with a neighbour, and whether each begins it. */
const linesOf = memoize((shape: Shape): Map<string, boolean> => {
  const members = membersOf(shape);
  const lines = [undefined, ...members.map(lineOf)];
  return new Map(
    members.flatMap(({ name }, index) => {
      const [before, own] = lines.slice(index, index + 2);
      const least = own === CHECKBOXES ? AUTO_LIMITS.checkboxesInColumns : 2;
      return own && runAround(lines, index + 1) >= least ? [[name, own !== before] as const] : [];
    }),
  );
});

/** What `layout: 'auto'` makes of a field. The options that it has already win. */
export function autoOptions(language: Language, field: Field, shape: Shape, given: Presentation): UiOptions {
  if (shape.kind === 'object') return ofGroup(language, field, shape, given);
  if (shape.kind === 'list') return { classNames: 'sf-auto', ...(isTabular(shape) && { layout: 'table' }) };
  const { parent, role, key } = field;
  const { ui } = given;
  const isInTable = parent?.parent?.ui.layout === 'table';
  if (!parent || isInTable || role === 'entry') return {};
  const begins = role === 'property' && !parent.ui.columns ? linesOf(parent.shape).get(key as string) : undefined;
  const format = textIn(shape.nodes, 'format');
  const rule = ruleFor({ name: inWords(key), format });
  const { width, widget, autocomplete, inputType } =
    begins === undefined && rule.within?.test(inWords(parent.key)) === false ? {} : rule;
  const isPlainText =
    shape.kind === 'text' && !format && !shape.annotation('pattern') && !isSecret({ shape }) && !ui.inputType;
  const most = shape.limit('maxLength');
  const isLong = isPlainText && (most < Infinity ? most >= AUTO_LIMITS.longText || (!!widget && most > 100) : !!widget);
  // A row may be about anybody, and the browser knows only the user.
  const isAboutUser = !field.path.some(({ isSlot }) => isSlot);
  const isRadio = begins === undefined && role === 'property' && suitsRadio(language, shape);
  const size = shape.kind === 'text' || shape.kind === 'number' ? `sf-width-${widthOf(shape, width)}` : 'sf-fit';
  return {
    classNames:
      `${isLong ? '' : size} ${begins === undefined ? '' : begins ? 'sf-beside sf-begins' : 'sf-beside'}`.trim(),
    ...(isRadio && { widget: 'radio', inline: true }),
    ...(isLong && { widget: 'textarea' }),
    ...(autocomplete && isAboutUser && !isSecret({ shape }) && { autocomplete }),
    ...(inputType && shape.kind === 'text' && !isSecret({ shape }) && { inputType }),
  };
}

/** Choices from other fields or a source may grow while the user types, and those of a variant stand beside its picker. */
function suitsRadio(language: Language, { kind, choices = [], applied }: Shape): boolean {
  const isShort = choices.every((choice) => choiceLabel(language, choice).text.length <= AUTO_LIMITS.radioLabel);
  return (
    kind === 'choice' &&
    !applied.live &&
    !applied.pickers[0] &&
    choices.length > 1 &&
    choices.length <= AUTO_LIMITS.radioChoices &&
    isShort
  );
}

function isTabular(shape: Shape): boolean {
  const nodes = closure(itemSources(shape.nodes, 0));
  const columns = declaredIn(nodes).map((name) => [name, closure(propertyIn(nodes, name))] as const);
  const isCell = ([name, own]: (typeof columns)[number]) =>
    isScalar(own) &&
    !ruleFor({ name: inWords(name), format: '' }).widget &&
    !/^(data-url|binary|byte)$/.test(textIn(own, 'format'));
  const isFlat = shape.positions === 0 && !hasAny(nodes, ['oneOf', 'anyOf', 'if']) && columns.every(isCell);
  return isFlat && columns.length > 1 && columns.length <= AUTO_LIMITS.tableColumns;
}

function ofGroup(language: Language, field: Field, shape: Shape, { ui, pieces }: Presentation): UiOptions {
  const { parent, role, required } = field;
  const members = membersOf(shape);
  const isAmongMany = !!parent && Math.max(countFields(parent.shape), countFields(shape)) >= AUTO_LIMITS.manyFields;
  const isPage = /^(tabs|steps)$/.test(parent?.ui.layout ?? '') && !parent!.ui.sections;
  const waits =
    role === 'property' &&
    !required &&
    isAmongMany &&
    !isPage &&
    !shape.applied.pickers[0] &&
    members.length >= AUTO_LIMITS.closedGroup;
  const options: UiOptions = {
    classNames: 'sf-auto',
    ...(waits && !field.deferred && ui.collapsible === undefined && { collapsed: 'empty' }),
  };
  if (ui.layout || parent?.ui.layout === 'table') return options;
  if (!ui.sections)
    return { ...options, sections: ui.order ? [{ fields: ['*'] }] : sectionsFor(language, field, members) };
  // Those that a schema's titled parts come to.
  const isGiven = [...pieces, ...shape.nodes.map(({ schema }) => schema)].some(
    (piece) => member(piece, 'ui:sections') ?? member(member(piece, 'ui:options'), 'sections'),
  );
  if (isGiven || members.length < 2 * AUTO_LIMITS.manyFields) return options;
  const needed = new Set(members.filter(({ isRequired }) => isRequired).map(({ name }) => name));
  const fold = (section: UiSection): UiSection =>
    section.fields.some((name) => needed.has(name)) ? section : { collapsed: 'empty', ...section };
  return { ...options, sections: ui.sections.map(fold) };
}

function countFields(shape: Shape): number {
  return membersOf(shape).reduce((sum, { nodes }) => sum + Math.max(1, declaredIn(nodes).length), 0);
}

function sectionsFor({ msg }: Language, { part }: Field, all: readonly FixedMember[]): UiSection[] {
  const namesOf = (some: readonly FixedMember[]) => some.map(({ name }) => name);
  const members = all.toSorted(
    (a, b) => Number(a.isDeprecated && !a.isRequired) - Number(b.isDeprecated && !b.isRequired),
  );
  const required = members.filter(({ isRequired }) => isRequired);
  const isFew = required.length > 0 && required.length <= Math.min(AUTO_LIMITS.fewRequired, members.length / 4);
  const optional = members.filter(({ isRequired }) => !isRequired);
  const loaded = optional.filter(({ name }) => member(part.loaded, name) !== undefined);
  const rest = optional.filter((one) => !loaded.includes(one));
  const count = rest.length;
  if (!isFew || members.length < AUTO_LIMITS.manyFields || count < 2) return [{ fields: [...namesOf(members), '*'] }];
  const title = msg(str`More options (${count})`, { id: 'moreOptions' });
  return [
    { fields: namesOf([...required, ...loaded]) },
    { id: 'more', title, collapsed: 'empty', fields: namesOf(rest) },
  ];
}
