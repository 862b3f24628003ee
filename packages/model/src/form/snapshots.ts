import { isBlank } from '../common/blank.js';
import { sameItems } from '../common/same-items.js';
import { isFull } from '../fields/abilities.js';
import type { Field } from '../fields/field.js';
import { disabledIn, readOnlyIn } from '../state/permissions.js';
import { FormField } from './form-field.js';
import type { Store } from './store.js';

/** What the snapshots of the fields in a group took from it. */
interface Inherited {
  readonly byAll: readonly unknown[];
  readonly byChildren: readonly unknown[];
  readonly lastChild: Field | undefined;
}

/** Makes the `FormField`s when they are asked for, and keeps each for as long as it is current. */
export class Snapshots {
  readonly #made = new WeakMap<Field, { snapshot: FormField; isCurrent: boolean }>();
  readonly #inherited = new WeakMap<Field, Inherited>();

  constructor(private readonly store: Store) {}

  /** Whether a field is in the form, and of its present record. */
  isShown(field: Field): boolean {
    return field.isInForm && field.path.at(-1) === this.store.state.root;
  }

  of(field: Field): FormField {
    const made = this.#made.get(field);
    if (made && (made.isCurrent || !this.store.state.session)) return made.snapshot;
    const next = new FormField(this.store, field, made?.snapshot);
    const snapshot = made?.snapshot.equals(next) ? made.snapshot : next;
    this.#made.set(field, { snapshot, isCurrent: true });
    return snapshot;
  }

  /** Outdates the snapshots of the changed fields, of those above them, and of those that inherit what has changed. */
  expire(): boolean {
    const { state } = this.store;
    const changed = [...state.changed];
    state.changed.clear();
    for (const field of changed) {
      for (const other of this.#heirsOf(field)) this.#outdate(other);
      for (let step: Field | undefined = field; step; step = step.parent) this.#outdate(step);
    }
    return changed.length > 0;
  }

  #outdate(field: Field | undefined): void {
    const made = field && this.#made.get(field);
    if (made) made.isCurrent = false;
  }

  #heirsOf(field: Field): (Field | undefined)[] {
    const { state } = this.store;
    const { children } = field;
    if (!children[0]) return [];
    const before = this.#inherited.get(field);
    const now = {
      byAll: [
        readOnlyIn(state, field),
        disabledIn(state, field),
        field.required,
        isBlank(field.value),
        field.value === undefined || field.value === null,
      ],
      byChildren: [field.shape, field.ui, isFull(field)],
      lastChild: children.at(-1),
    };
    this.#inherited.set(field, now);
    if (!before) return [];
    if (!sameItems(before.byAll, now.byAll)) return field.all();
    // A property with a schema of its own takes nothing from its object, and hundreds of them need not be looked at.
    const takesAny = ({ role, shape }: Field) => role !== 'property' || shape.nodes.length > 1;
    return [
      ...(sameItems(before.byChildren, now.byChildren) ? [] : children.filter(takesAny)),
      ...(before.lastChild === now.lastChild ? [] : [before.lastChild, now.lastChild]),
    ];
  }
}
