import type { Json } from '#validator';
import { accepts } from '../../fields/pass.js';
import { diff, type JsonPatch } from '../../parts/diff.js';
import { HOST } from '../../parts/match-rows.js';
import type { Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import type { Form } from '../form.js';

/** The value at one moment, with the origin of each part. */
export type Version = Part;

/** What an editor needs of a form to keep it in step with a text. None of it counts as the user's edit. */
export class FormLink {
  constructor(readonly form: Form) {}

  get version(): Version {
    return this.#state.part;
  }

  /** The same object until the user's next edit. */
  get lastEdit(): { readonly field: object; readonly isTyping: boolean } | undefined {
    return this.#state.lastEdit;
  }

  /** Whether the form puts values of its own into the user's. */
  get addsValues(): boolean {
    return this.#state.settings.defaults === 'fill' || !!this.form.store.options.computed;
  }

  get inherits(): boolean {
    return !!this.#state.settings.policy.inheritance;
  }

  /** The version in which the form would have a value. */
  versionOf(value: Json | undefined): Version {
    return withValue(this.version, value, HOST);
  }

  changesSince(version: Version): JsonPatch {
    return diff(version, this.version);
  }

  /** Changes the parts that differ in a version from `versionOf`, and leaves the rest as the user has it. */
  follow(part: Version): void {
    this.form.store.dispatch({ origin: 'host', type: 'amend', part, mode: 'load' });
  }

  /** Goes back to a version that the form has had. */
  restore(part: Version): void {
    this.form.store.transact(() => this.#state.replace(part, 'view'));
  }

  /** Has the root rendered again, for what it shows of the editor. */
  touch(): void {
    this.form.store.transact(() => this.#state.setView(this.#state.root, {}));
  }

  /** Whether the schemas of a field would take another value. */
  accepts(pointer: string, value: Json): boolean {
    const { session } = this.#state;
    return !!session && accepts(session, this.#state.fieldAt(pointer), value);
  }

  get #state() {
    return this.form.store.state;
  }
}
