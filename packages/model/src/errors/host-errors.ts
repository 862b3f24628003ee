import type { Language, Text } from '../language/language.js';
import type { Field } from '../tree/field.js';
import type { Placed } from './messages.js';
import { place } from './placement.js';
import type { Unit } from './unit.js';
import { word } from './wording.js';

/** The errors that the host has set, on the fields that they were placed on. */
export class HostErrors {
  readonly byField = new Map<Field, Placed[]>();
  #loose: Placed[] = [];

  constructor(private readonly root: Field) {}

  /** Has the next sync bring out the fields that the units are about, where those wait for an answer or a button. */
  uncover(units: readonly Unit[]): void {
    for (const unit of units) {
      place(this.root, unit, (field, _, [key]) => {
        if (key === undefined || field.kind !== 'object') return;
        (field.state.wanted ??= new Set()).add(String(key));
        field.state.opened = true;
        field.invalidate();
      });
    }
  }

  add(units: readonly Unit[]): void {
    for (const unit of units) {
      place(this.root, unit, (field, _, rest) => {
        const isLoose = unit.instanceLocation === undefined || (field === this.root && rest.length > 0);
        if (isLoose) this.#loose.push({ unit, rest });
        else this.byField.set(field, [...(this.byField.get(field) ?? []), { unit, rest }]);
      });
    }
  }

  clear(): void {
    this.byField.clear();
    this.#loose = [];
  }

  /** The messages of those that belong to no field. */
  general(language: Language): Text[] {
    return this.#loose.map(({ unit, rest }) =>
      unit.text || unit.instanceLocation !== undefined
        ? word(language, this.root, unit, rest)
        : language.mark(language.msg('The form could not be accepted', { id: 'generalFailure' })),
    );
  }
}
