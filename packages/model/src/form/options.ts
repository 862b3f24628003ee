import type { BasicOutput, Format, Keyword } from '#validator';
import type { Computed, Validator } from '../checks/rule-types.js';
import type { Source } from '../checks/source.js';
import type { ShowErrors } from '../errors/messages.js';
import type { Translator } from '../i18n/translation/translator.js';
import type { JsonPatch } from '../parts/diff.js';
import type { RecordKey } from '../state/form-state.js';
import type { Direction } from '../state/history.js';
import type { EditedValue, JsonValueOf, PartialValue, ValueOf } from '../types/value-of.js';
import type { UiSchema } from '../ui-schema/ui-options.js';
import type { LeaveDetail, SaveRecord, VersionOf } from './record-types.js';

/** Gives the document at a URI, or a promise of it; `undefined` for one that it does not have. */
export type SchemaLoader = (uri: string, signal: AbortSignal) => unknown;

/** Resolves to what the file's field is to hold, such as its URL. `onProgress` takes a share from 0 to 1. */
export type Upload = (
  file: File,
  context: { signal: AbortSignal; onProgress: (share: number) => void },
) => Promise<string>;

/** The value of a form while it is edited. */
export type FormValue<Schema, T> = unknown extends T ? EditedValue<Schema, T> : PartialValue<T>;

/** Typed as a method, so that the options for one schema are plain `FormOptions` too. */
type Listener<Value> = { take(value: Value): unknown }['take'];

/**
 * Most options are the element's properties of the same name. `T` is the type of a valid value. The last two parameters
 * follow from the first, and stand here so that the checker compares them and not their definitions.
 */
export interface FormOptions<
  Schema extends object | boolean = object | boolean,
  T = unknown,
  Edited = FormValue<Schema, T>,
  Submitted = unknown extends T ? JsonValueOf<Schema> : ValueOf<Schema, T>,
> {
  /** The JSON Schema, a Standard JSON Schema or a `PreparedSchema`. It wins over `src` and `schemaText`. */
  schema?: Schema | undefined;
  /** The URL of the JSON Schema. */
  src?: string | undefined;
  /** The JSON Schema as JSON text, which has no `src`. */
  schemaText?: string | undefined;
  /** What `src` and `instanceUri` are relative to. */
  baseUri?: string | undefined;
  /** What the ids of the fields begin with; `sf` unless it is given. Give each form on a page its own. */
  idPrefix?: string | undefined;
  /** The value to start from. `configure` loads it, unless it is for the same `recordKey` or `saved` record. */
  value?: unknown;
  /** Which record this is. A new key starts afresh. */
  recordKey?: RecordKey | null | undefined;
  /** The record as the server has it. A new one is merged under the user's edits. */
  saved?: unknown;
  saveRecord?: SaveRecord | undefined;
  /** Saves this many milliseconds after the last edit. */
  autosave?: number | undefined;
  versionOf?: VersionOf | undefined;
  /** `saved` is still arriving: its errors do not show, and nothing can be submitted. */
  streaming?: boolean | undefined;
  /** Every part of the value is on screen, whatever the schema says. */
  showAll?: boolean | undefined;
  /** @internal `propose` has been called. */
  hasOffers?: true;
  uiSchema?: UiSchema<T> | undefined;
  /** In document mode: values that apply where the value has none, such as a Helm chart's own `values.yaml`. */
  inherited?: unknown;
  /** @internal For an editor: the history that takes the place of the form's own. */
  history?: { has(direction: Direction): boolean; step(direction: Direction): void } | undefined;
  /** @internal For an editor: whether another program fills in a part, so that the schema says nothing of it yet. Needs a `uiSchema`. */
  isOpaque?: ((pointer: string, value: unknown) => boolean) | undefined;
  /** `auto` arranges whatever the UI schema leaves open. */
  layout?: 'auto' | undefined;
  /** Sends each chosen file to a server. Its field then holds the result in place of the bytes. */
  upload?: Upload | undefined;
  schemas?: Record<string, object | boolean> | undefined;
  loadSchema?: SchemaLoader | undefined;
  formats?: Record<string, Format | RegExp> | undefined;
  keywords?: Record<string, Keyword> | undefined;
  assertFormats?: boolean | undefined;
  sources?: Record<string, Source> | undefined;
  validator?: Validator | undefined;
  computed?: Computed<T> | undefined;
  /** An error of the whole form, which blocks a submit until it is `''` again. */
  customError?: string | undefined;
  instanceUri?: string | undefined;
  /** Errors from elsewhere, usually a server. Each object that is given is read once. */
  errors?: unknown;
  /** English, unless given. */
  lang?: string | undefined;
  translations?: Record<string, Record<string, string>> | undefined;
  translator?: Translator | undefined;
  messages?: Record<string, Record<string, string>> | undefined;
  mode?: 'form' | 'document' | undefined;
  defaults?: 'fill' | 'hint' | undefined;
  showErrors?: ShowErrors | undefined;
  /** Descriptions and help are Markdown. */
  markdown?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
  /** The step of a multi-step form to show, by its section's `id`. */
  step?: string | undefined;
  /** Another step shows, and the host has not set it. */
  onStep?: ((step: string) => void) | undefined;
  /** After each edit by the user, once the subscribers have heard of it. */
  onInput?: Listener<Edited> | undefined;
  /** With each `onInput`: the JSON Patch from the value before to the value now. */
  onEdit?: ((patch: JsonPatch) => void) | undefined;
  /** The key has changed while something was unsaved, or a save of the old record has failed since. */
  onLeave?: ((detail: LeaveDetail) => void) | undefined;
  /** @internal The time is over in which a parent without records answers an edit. */
  onUnanswered?: ((value: unknown) => void) | undefined;
  /** When an edit is committed. */
  onChange?: Listener<Edited> | undefined;
  /** A valid value is submitted. Returning `false` cancels the submit. It may call the form's `respondWith`. */
  onSubmit?: Listener<Submitted> | undefined;
  /**
   * A server's errors have arrived. Not called if the user has edited since the submit that they answer.
   * @param answersSubmit Whether they are the first since a submit, and so deserve the focus.
   */
  onServerErrors?: ((answersSubmit: boolean) => void) | undefined;
  /** A submit was refused. */
  onInvalid?: ((output: BasicOutput) => void) | undefined;
}
