import type { Action } from '../edits/action.js';
import type { Field } from '../fields/field.js';
import type { FormSchema } from '../schema/form-schema.js';
import type { Shape } from '../schema/shape.js';
import type { FormState } from '../state/form-state.js';
import type { Settings, SettleHooks } from '../state/settings.js';
import type { UiOptions } from '../ui-schema/ui-options.js';
import type { FieldData } from './field-data.js';
import type { Store } from './store.js';

/** A part of the model that loads on demand. It serves one record, and has the hooks that its feature needs. */
export interface Plugin extends SettleHooks {
  /** Follows the options and the schema. @returns The settings that it decides. */
  configure?(options: Store['options'], schema: FormSchema | undefined, settings: Settings): Partial<Settings> | void;
  /** Whether something that changes labels or controls is on its way. */
  readonly isLoading?: boolean;
  /** Why its options cannot be used. */
  readonly problem?: Error | undefined;
  /** The UI options that a schema comes to. @param ui Those that are given outright, and win. */
  uiOptions?(shape: Shape, ui: UiOptions): UiOptions;
  /** What it changes of a field's snapshot. */
  describe?(field: Field, data: FieldData): Partial<FieldData> | undefined;
  /** Applies the actions of its own. @returns The field to move on to. */
  apply?(action: Action, field: Field): Field | undefined | void;
  /** The user leaves a field or submits, so what they have typed may be tidied. */
  finishTyping?(): void;
  /** Hears of each edit by the user, once the form has settled. */
  edited?(): void;
  /** The value as `onSubmit` gets it. */
  toSubmit?(): unknown;
  /** Whether a submit must wait for a check that is pending, or repeat one that has failed. */
  readonly hasOpenChecks?: boolean;
  /** Starts the checks that are being debounced, and repeats those that failed. */
  flushChecks?(): void;
  /** Cancels the pending checks until the form next settles. */
  suspend?(): void;
  /** The form has gone on to another record. */
  close?(): void;
}

/** What the module of a plugin exports. */
export interface PluginModule<P extends Plugin = Plugin> {
  createPlugin(form: FormState, store: Store): P;
}
