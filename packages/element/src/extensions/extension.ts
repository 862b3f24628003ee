import type { FormSchema, Settings } from '../model.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';

/** A part of the form that loads only when it is used. It may add controllers of its own to the host. */
export interface Extension {
  /**
   * Called on every update, before the model sees what the host has set.
   * @returns Settings over the ones so far. One that is a new object has the whole form drawn again.
   */
  settings(current: Settings, schema: FormSchema | undefined): Partial<Settings>;
  /** While this is true for any extension, a form that is not drawn yet waits. */
  readonly loading?: boolean;
}

export interface LazyExtension {
  /** @param spellings The keywords in the schema, as `spellingsIn` gives them. */
  isNeeded(host: SchemaFormElement, spellings: string, settings: Settings): unknown;
  /** Settings that hold while it loads. */
  readonly meanwhile?: Partial<Settings>;
  load(): Promise<{ extend(host: SchemaFormElement, view: View): Extension }>;
}
