import { isObject, type Json } from '#validator';
import { sameData } from '../../common/differs.js';
import { sameItems } from '../../common/same-items.js';
import type { Action, DocumentAction } from '../../edits/action.js';
import { widgetOf } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import type { Presenter } from '../../fields/pass.js';
import { hintIn } from '../../schema/hints.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { act } from '../field-options.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';
import type { DocumentField } from './document-field.js';
import { addProperty, dropEmptyParents, include, inherit, isNullable, revert, setNull } from './edits.js';
import { setFilter } from './filter.js';
import { filterOf } from './filter-state.js';
import { inheritedAt, ownValue } from './inherited.js';
import { namesTaken, offersOf, refusalOf } from './offers.js';
import { withOpaqueParts, withoutOpaque } from './opaque.js';
import { openTypes } from './open-types.js';
import { isChanged } from './original.js';
import { documentPolicy } from './policy.js';
import { removedRows, restoreRow, rowText } from './removed-rows.js';

export function createPlugin(form: FormState, store: Store): Plugin {
  let policy = documentPolicy(form, undefined);
  let presented: [inputs: unknown[], Presenter | undefined] | undefined;
  let { saved } = form;
  return {
    configure({ inherited, isOpaque }, _, { presenter }) {
      if (
        !sameData(inherited ?? undefined, policy.inheritance?.values) &&
        (isObject(inherited as Json) || policy.inheritance)
      )
        policy = documentPolicy(form, inherited);
      if (!presented || !sameItems(presented[0], [presenter, isOpaque]))
        presented = [[presenter, isOpaque], presenter && isOpaque ? withOpaqueParts(presenter, isOpaque) : presenter];
      return { policy, presenter: presented[1], defaults: 'hint', markdown: true };
    },
    expand: openTypes,
    apply: (action, field) => apply(form, action, field),
    compute: (isByUser) => isByUser && form.lastEdit && dropEmptyParents(form, form.lastEdit.field),
    review(errors) {
      // Each field compares itself with the saved record.
      if (saved !== form.saved) for (const field of form.root.all()) form.changed.add(field);
      ({ saved } = form);
      const { isOpaque } = store.options;
      return isOpaque ? withoutOpaque(errors, form.root.value, isOpaque) : errors;
    },
    describe(field, { widget, control }) {
      // Every part of a document must be within reach.
      const isRevealed = widget === 'hidden' && hintIn(field.shape.ownNodes, 'hidden') === true;
      return { document: describe(form, store, field), widget: isRevealed ? widgetOf(field, control, true) : widget };
    },
  };
}

function apply(form: FormState, action: Action, field: Field): Field | undefined | void {
  switch (action.type) {
    case 'addProperty':
      return addProperty(form, field, action.name);
    case 'include':
      return include(form, field);
    case 'setNull':
      return setNull(form, field, action.isNull);
    case 'revert':
      return revert(form, field);
    case 'inherit':
      return inherit(form, field);
    case 'restoreRow':
      return restoreRow(form, field, action.index);
  }
}

function describe(form: FormState, store: Store, field: Field): DocumentField {
  const { hidden, leads, query, view, count, best, truncated } = filterOf(field);
  const edit = (action: DocumentAction) => act(store, field, action);
  const own = ownValue(form, field);
  return {
    removedRows: removedRows(form, field).map(([index, row]) => ({
      index,
      value: row.value,
      get text() {
        return rowText(field, index, row);
      },
      restore: () => void edit({ type: 'restoreRow', index }),
    })),
    inherited: inheritedAt(field),
    inherits: own === undefined && field.value !== undefined,
    isNull: own === null,
    inherit: () => void edit({ type: 'inherit' }),
    original: originalOf(form, field)?.value,
    changed: isChanged(form, field),
    hidden: hidden.has(field),
    leadsTo: leads.get(field),
    nullable: isNullable(form, field),
    takes: namesTaken(form, field),
    filter: field.parent ? undefined : { query, view, count, best, truncated },
    offers: (query) => offersOf(form, field, query),
    refusal: (name) => refusalOf(form, field, name),
    addProperty: (name) => edit({ type: 'addProperty', name: String(name) })?.pointer,
    include: () => void edit({ type: 'include' }),
    setNull: (isNull = true) => void edit({ type: 'setNull', isNull }),
    revert: () => void edit({ type: 'revert' }),
    setFilter(filter) {
      if (form === store.state && form.session && !form.problem) store.transact(() => setFilter(form, filter));
    },
  };
}
