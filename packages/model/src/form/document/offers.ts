import { member, type SchemaNode } from '#validator';
import { isFull } from '../../fields/abilities.js';
import type { Field } from '../../fields/field.js';
import { evaluateAt } from '../../fields/pass.js';
import { str } from '../../i18n/str.js';
import type { Picker } from '../../schema/applied.js';
import { constantsOf } from '../../schema/choices.js';
import { annotationIn, closure, declaredIn, hasAny, propertyIn } from '../../schema/closure.js';
import { allowsNothing, propertySources } from '../../schema/members.js';
import type { FormState } from '../../state/form-state.js';
import { isEditable } from '../../state/permissions.js';
import type { DocumentField, PropertyOffer } from './document-field.js';
import { matcherFor, propertyTexts, RANK } from './match.js';
import { isKept, namesOf } from './policy.js';
import { partsOf } from './schema-parts.js';

function nameSchemas({ shape }: Field): SchemaNode[] {
  return shape.nodes.flatMap((node) => node.one('propertyNames') ?? []);
}

function takesOtherNames({ shape, ui }: Field): boolean {
  const isClosed = (node: SchemaNode, keyword: string) => allowsNothing([node.one(keyword) ?? []].flat());
  const hasPatterns = (nodes: readonly SchemaNode[]) => hasAny(nodes, ['patternProperties']);
  return (
    (ui.addable ?? ui.expandable) !== false &&
    shape.nodes.every(
      (node) =>
        (!isClosed(node, 'additionalProperties') || hasPatterns([node])) &&
        (!isClosed(node, 'unevaluatedProperties') || hasPatterns(shape.nodes)),
    )
  );
}

/** The other variants that declare all that an object holds, so that adding one of their properties can switch to them. */
export function otherVariants({ pickers, shape, value }: Field): [Picker, number, readonly SchemaNode[]][] {
  return pickers.flatMap((picker) =>
    picker.options.flatMap(({ branch, types }, index): [Picker, number, readonly SchemaNode[]][] => {
      if (!branch || picker.tag || index === picker.selected || types?.includes('object') === false) return [];
      const declared = new Set(declaredIn([...shape.ownNodes, ...branch.nodes]));
      return namesOf(value).every((name) => declared.has(name)) ? [[picker, index, branch.nodes]] : [];
    }),
  );
}

/** The names that an object has no field for, or only one that a filter gave it, with their schemas. */
function candidates(field: Field): Map<string, readonly SchemaNode[]> {
  const { shape } = field;
  const all = new Map([...shape.members].map(([name, { sources }]) => [name, sources]));
  const add = (name: string, sources: readonly SchemaNode[]) => {
    if (!all.has(name) && !allowsNothing(sources)) all.set(name, sources);
  };
  for (const [, , nodes] of otherVariants(field))
    for (const name of declaredIn(nodes)) add(name, propertyIn(nodes, name));
  // A branch may forbid the very property whose presence would lead to the other branch.
  const deciding = new Set([...shape.applied.deciders.values()].flat());
  for (const { name, node } of deciding.size > 0 ? field.sources.flatMap(partsOf) : [])
    if (deciding.has(name!)) add(name!, [node]);
  for (const { value } of nameSchemas(field).flatMap((node) => constantsOf(node) ?? []))
    if (typeof value === 'string') add(value, propertySources(shape.nodes, value));
  for (const child of field.children)
    if (child.value !== undefined || child.required || isKept(child.part)) all.delete(child.key as string);
  return all;
}

export function namesTaken(form: FormState, field: Field): DocumentField['takes'] {
  if (field.kind !== 'object' || field.collapsed || isFull(field) || !isEditable(form, field)) return undefined;
  return takesOtherNames(field) ? 'names' : candidates(field).size > 0 ? 'offers' : undefined;
}

export function offersOf(form: FormState, field: Field, query = ''): PropertyOffer[] {
  if (!namesTaken(form, field)) return [];
  const match = matcherFor(query);
  return [...candidates(field)]
    .map(([name, sources]) => {
      const { label, description, terms } = propertyTexts(form.language, name, sources);
      const nodes = closure(sources);
      const deprecated = annotationIn(nodes, 'deprecated') === true;
      const rank = annotationIn(nodes, 'readOnly') === true ? RANK.none : match(terms);
      return {
        rank: name === query ? -1 : rank + Number(deprecated) / 2,
        offer: { name, label, description, deprecated },
      };
    })
    .filter(({ rank }) => rank < RANK.none)
    .sort((a, b) => a.rank - b.rank)
    .map(({ offer }) => offer);
}

export function refusalOf(form: FormState, field: Field, name: string): string | undefined {
  const { msg } = form.language;
  if (member(field.value, name) !== undefined) return undefined;
  const isAllowed =
    namesTaken(form, field) && (field.child(name) ?? (candidates(field).has(name) || allows(form, field, name)));
  return isAllowed ? undefined : msg(str`“${name}” is not allowed here`, { id: 'nameRefused' });
}

function allows(form: FormState, field: Field, name: string): boolean {
  const { nodes } = field.shape;
  if (!nameSchemas(field).every((node) => evaluateAt(form.session!, field, node, name).valid)) return false;
  // `unevaluatedProperties` leaves alone what a condition or another variant declares.
  const isDeclared = field.sources.flatMap(partsOf).some((part) => part.name === name);
  const sources = propertySources(nodes, name).filter(
    (source) => !isDeclared || source.parent?.one('unevaluatedProperties') !== source,
  );
  return !allowsNothing(sources) && (isDeclared || takesOtherNames(field));
}
