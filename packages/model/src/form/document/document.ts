import type { Action, DocumentAction } from '../../edits/action.js';
import { widgetOf } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import { hintIn } from '../../schema/hints.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { act } from '../field-options.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';
import type { DocumentField } from './document-field.js';
import { addProperty, include, isNullable, revert, setNull } from './edits.js';
import { setFilter } from './filter.js';
import { filterOf } from './filter-state.js';
import { namesTaken, offersOf, refusalOf } from './offers.js';
import { isChanged } from './original.js';
import { documentPolicy } from './policy.js';

export function createPlugin(form: FormState, store: Store): Plugin {
  const policy = documentPolicy(form);
  let { saved } = form;
  return {
    configure: () => ({ policy, defaults: 'hint', markdown: true }),
    apply: (action, field) => apply(form, action, field),
    review(errors) {
      // Each field compares itself with the saved record.
      if (saved !== form.saved) for (const field of form.root.all()) form.changed.add(field);
      ({ saved } = form);
      return errors;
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
  }
}

function describe(form: FormState, store: Store, field: Field): DocumentField {
  const { hidden, leads, query, view, count, best, truncated } = filterOf(field);
  const edit = (action: DocumentAction) => act(store, field, action);
  return {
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
