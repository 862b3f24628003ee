import { appendKey, isObject, member } from '#validator';
import { reveal } from '../../edits/errors.js';
import type { FieldError } from '../../errors/field-error.js';
import { namedFields } from '../../errors/named-fields.js';
import { isSecret } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import { textOf } from '../../fields/input-text.js';
import { descriptionOf, labelOf } from '../../fields/labels.js';
import { fold } from '../../i18n/fold.js';
import type { Language } from '../../i18n/language.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { settle } from '../../state/settle.js';
import type { DocumentFilter, DocumentView } from './document-field.js';
import { filterOf, NO_FILTER, storeFilter } from './filter-state.js';
import { matcherFor, RANK, type Terms } from './match.js';
import { formerName, isChanged } from './original.js';
import { namesOf } from './policy.js';
import { removedRows } from './removed-rows.js';
import { SchemaSearch } from './search-schema.js';

/** The view of all stops giving fields to absent properties after this many. */
const MOST_REVEALED = 2000;

/** One search opens at most this many unbuilt folds. */
const MOST_BUILT = 100;

const IN_VIEW: Record<DocumentView, (form: FormState, field: Field) => boolean> = {
  set: () => true,
  all: () => true,
  changed: isChanged,
  wrong: (form, field) => form.failing.has(field),
};

export function setFilter(form: FormState, wanted: Partial<DocumentFilter>): void {
  const { root, language } = form;
  const before = filterOf(root);
  const { query = before.query, view = before.view } = wanted;
  if (!Object.hasOwn(IN_VIEW, view))
    throw new TypeError(`"${view}" is no view. Use ${Object.keys(IN_VIEW).join(', ')}`);
  const match = fold(query) ? matcherFor(query) : undefined;
  if (match) buildMatching(form, fold(query));
  const showsAbsent = view === 'set' || view === 'all';
  const search = match && showsAbsent ? new SchemaSearch(form.session!.schema.root, language, match) : undefined;
  const objects = root.all().filter((field) => field.kind === 'object' && (field === root || isObject(field.value)));
  const { pointers, truncated } = search?.findAbsent(objects) ?? absentIn(form, objects, view);
  const revealed = new Map([...pointers].map((pointer, index) => [pointer, index]));

  storeFilter(root, { ...NO_FILTER, query, view, revealed });
  form.refresh([...before.revealed.keys(), ...pointers].map((pointer) => form.fieldAt(parentOf(pointer))));
  form.sync();
  if (view === 'wrong') reveal(form, [root]);
  settle(form);

  const named = new Set(view === 'wrong' ? form.errors.flatMap((error) => fieldsNamedBy(form, error)) : []);
  const hidden = new Set<Field>();
  const leads = new Map<Field, string[]>();
  const found: [rank: number, pointer: string][] = [];
  /** @param isInMatch Whether the name of a group around it matches, which shows all of that group. */
  const visit = (field: Field, isInMatch: boolean): boolean => {
    let rank = !match ? RANK.exact : field.parent ? match(termsOf(language, field)) : RANK.none;
    const opens = isInMatch || (!!match && rank <= RANK.name);
    const holdsAny = field.children.filter((child) => visit(child, opens)).length > 0;
    const route = !holdsAny && field.parent && hasUnseenParts(field) ? search?.routeFrom(field.sources) : undefined;
    if (route && route.rank < rank && (route.rank <= RANK.name || revealed.has(field.pointer))) {
      leads.set(field, route.labels);
      rank = Math.max(route.rank, RANK.value);
    }
    // A group has changed whenever something in it has.
    const isFound =
      rank < RANK.none &&
      IN_VIEW[view](form, field) &&
      !(view === 'changed' && holdsAny && !removedRows(form, field)[0]);
    if (isFound) found.push([rank, field.pointer]);
    const isShown =
      isFound || holdsAny || field.path.some((step) => named.has(step)) || (isInMatch && IN_VIEW[view](form, field));
    if (!isShown && field.parent) hidden.add(field);
    return isShown;
  };
  if (match || !showsAbsent) visit(root, false);
  const best = found.sort(([a], [b]) => a - b)[0]?.[1];
  storeFilter(root, { query, view, revealed, hidden, leads, count: found.length, best, truncated });
  for (const field of [...before.hidden, ...hidden])
    if (before.hidden.has(field) !== hidden.has(field)) form.changed.add(field);
  const shortened = view === before.view ? [] : root.all().filter((field) => removedRows(form, field)[0]);
  for (const field of [root, ...before.leads.keys(), ...leads.keys(), ...shortened]) form.changed.add(field);
}

/** Opens the unbuilt folds of a very large value that have a text in them, so that the search has fields to find. */
function buildMatching(form: FormState, text: string): void {
  let left = MOST_BUILT;
  const visit = (field: Field): void => {
    if (field.isUnbuilt && left > 0 && fold(field.json ?? '').includes(text)) {
      left--;
      form.setView(field, { open: { '': true } });
      form.sync();
    }
    field.children.forEach(visit);
  };
  visit(form.root);
}

/** An error on a group is mended in the fields that it names. */
function fieldsNamedBy(form: FormState, error: FieldError): Field[] {
  const group = form.fieldAt(error.instanceLocation ?? '');
  return namedFields(error, group.value).flatMap((names) => names.flatMap((name) => group.child(name) ?? []));
}

function parentOf(pointer: string): string {
  return pointer.slice(0, pointer.lastIndexOf('/'));
}

/** Whether its schema may declare more than its children show: in another variant, or in rows that it lacks. */
function hasUnseenParts({ pickers, children }: Field): boolean {
  return pickers.length > 0 || children.length === 0;
}

/** The absent properties that a view shows without a search: all of them, or those that were removed. */
function absentIn(
  form: FormState,
  objects: readonly Field[],
  view: DocumentView,
): { pointers: Set<string>; truncated: boolean } {
  const namesIn = (field: Field) =>
    view === 'all' ? [...field.shape.members.keys()] : view === 'changed' ? removedFrom(form, field) : [];
  const pointers = objects.flatMap((field) =>
    namesIn(field)
      .filter((name) => member(field.value, name) === undefined)
      .map((name) => appendKey(field.pointer, name)),
  );
  return { pointers: new Set(pointers.slice(0, MOST_REVEALED)), truncated: pointers.length > MOST_REVEALED };
}

function removedFrom(form: FormState, field: Field): string[] {
  const renamed = field.children.map((child) => formerName(form, child));
  return namesOf(originalOf(form, field)?.value).filter((name) => !renamed.includes(name));
}

function termsOf(language: Language, field: Field): Terms {
  const { key, value, children } = field;
  const isNamed = typeof key === 'string';
  const isPlain = value !== undefined && children.length === 0 && !isSecret(field);
  const text = isPlain ? `${typeof value === 'string' ? value : JSON.stringify(value)} ${textOf(language, field)}` : '';
  return {
    name: isNamed ? fold(key) : '',
    label: isNamed ? fold(labelOf(language, field)?.text ?? '') : '',
    description: fold(descriptionOf(language, field)?.text ?? ''),
    value: fold(text),
  };
}
