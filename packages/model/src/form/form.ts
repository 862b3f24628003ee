import { checkValue, type Json, type OutputFormat, type Outputs } from '#validator';
import type { UncheckedRange } from '../checks/source.js';
import type { Pointer } from '../common/pointer-type.js';
import { withEdits } from '../edits/typing.js';
import { inDisplayOrder } from '../fields/display-order.js';
import type { Field } from '../fields/field.js';
import { isListAt } from '../fields/values.js';
import type { I18n, Text } from '../i18n/language.js';
import { diff, mergePatch, type JsonPatch, type PatchOperation } from '../parts/diff.js';
import { applyPatch, keysIn, setAt } from '../parts/patch.js';
import type { Draft } from '../records/write-draft.js';
import type { FormState, RecordKey } from '../state/form-state.js';
import type { Direction } from '../state/history.js';
import { canStep } from '../state/permissions.js';
import { outputOf } from '../state/settle.js';
import type { PartialValue } from '../types/value-of.js';
import { FEATURES } from './features.js';
import type { FormField } from './form-field.js';
import type { LazyModule } from './loader.js';
import type { FormOptions, FormValue } from './options.js';
import type { DraftReport, Proposal, ProposalReport, ProposeOptions } from './record-types.js';
import type { FormStatus } from './status.js';
import { Store } from './store.js';

const NO_PROPOSALS: readonly Proposal[] = Object.freeze([]);

/**
 * A whole form without a DOM. `createForm` makes one and waits until it is ready.
 * @typeParam T The type of a valid value, by which pointers are checked. The members use only what follows from it, so
 * that any form is a plain `Form` too.
 */
export class Form<T = unknown, Value = PartialValue<T>, At extends string = Pointer<T>> {
  readonly #store = new Store();

  constructor(options: FormOptions<object | boolean, NoInfer<T>> = {}) {
    this.update(options as FormOptions, false);
  }

  /** @internal For the functions that load on demand. */
  get store(): Store {
    return this.#store;
  }

  /** The JSON value. Never mutated: an edit gives a new value that shares the unchanged parts. */
  get value(): Value {
    return this.#store.state.value as Value;
  }

  /** The same object for as long as it says the same. */
  get status(): FormStatus {
    return this.#store.status;
  }

  /** Why there are no fields: the schema is broken or did not load, a rule cannot be used, or the value is past a limit. */
  get problem(): Error | undefined {
    return this.#store.problem;
  }

  /** Whether the user's last edit led to the problem, so that `undo` ends it. */
  get problemFromEdit(): boolean {
    const { problem, history, value } = this.#store.state;
    return !!problem && history.latest?.value === value;
  }

  get disabled(): boolean {
    return !!this.#store.state.settings.disabled;
  }

  /** Whether descriptions and help are Markdown. */
  get markdown(): boolean {
    return !!this.#store.state.settings.markdown;
  }

  get readOnly(): boolean {
    return !!this.#store.state.settings.readOnly;
  }

  /** Whether the schema, or something that changes its labels or controls, is on its way. */
  get loading(): boolean {
    return this.#store.loading;
  }

  /** Whether some code that loads on demand could not be loaded. */
  get incomplete(): boolean {
    return this.#store.loader.failed.size > 0;
  }

  /** Whether nothing is being loaded. */
  get idle(): boolean {
    return this.#store.loader.idle;
  }

  /** Resolves once the form is `idle`. Never rejects. */
  get ready(): Promise<void> {
    return this.#store.loader.whenIdle();
  }

  get i18n(): I18n {
    return this.#store.state.language;
  }

  /** The fields that show errors, in the form's order. */
  get invalidFields(): FormField[] {
    return inDisplayOrder(this.#store.state.failing).map((field) => this.#store.snapshots.of(field));
  }

  /** A server's errors that belong to no field. */
  get generalErrors(): readonly Text[] {
    return this.#store.state.general;
  }

  /** Whether the last submit was refused, by the form or by the server, and errors are left. */
  get refused(): boolean {
    return this.#store.state.refused;
  }

  /** The current step of a multi-step form: its section's `id`. Setting it checks nothing. */
  get step(): string | undefined {
    return this.#store.step;
  }
  set step(step: string | undefined) {
    this.#store.transact(() => this.#store.turnTo(step));
  }

  get canUndo(): boolean {
    return canStep(this.#store.state, 'undo');
  }

  get canRedo(): boolean {
    return canStep(this.#store.state, 'redo');
  }

  get recordKey(): RecordKey | undefined {
    return this.#store.state.recordKey;
  }

  /** The record as the server has it, as far as the form knows: the option `saved`, or the answer to a save since. */
  get saved(): unknown {
    const { isSaved, saved } = this.#store.state;
    return isSaved ? saved.value : undefined;
  }

  /** Other values that are offered for some fields, such as the server's where both sides have changed one. */
  get proposals(): readonly Proposal[] {
    return this.#records?.proposals ?? NO_PROPOSALS;
  }

  /** Calls the listener after every change. @returns A function that unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void = this.#store.listeners.subscribe;

  /** The field at a JSON Pointer; `''` is the root. There is none until the form has loaded, or while it has a problem. */
  field(pointer: At): FormField | undefined {
    const field = this.nearestField(pointer);
    return field?.pointer === pointer ? field : undefined;
  }

  /** The field at a JSON Pointer, or the nearest one above it. */
  nearestField(pointer: string): FormField | undefined {
    return this.#store.hasFields ? this.#store.snapshots.of(this.#store.state.fieldAt(pointer)) : undefined;
  }

  /** Changes some options, and keeps the others. One with the same content as before changes nothing. */
  configure(options: FormOptions): void {
    this.update(options, false);
  }

  /** @internal Like `configure`. @param isLoad Whether `value` is loaded also in a form with records. */
  update(options: FormOptions, isLoad: boolean): void {
    this.#store.transact(() => this.#store.host.update(options, isLoad));
  }

  /** Starts afresh from a value. */
  load(value: unknown): void {
    this.update({ value }, true);
  }

  /** Starts afresh from the saved record, else from what was last loaded. */
  reset(): void {
    const store = this.#store;
    const { part, saved } = store.state;
    store.transact(() => {
      store.host.load(saved.value, saved.value);
      if (store.host.hasRecords && store.host.keepsValue) store.report(part);
    });
  }

  /**
   * Takes a value that a parent in controlled mode passes back: an echo changes nothing, and an amendment only the
   * parts that differ.
   * @returns `false` if it is neither, and so is for `load`.
   */
  absorb(value: unknown): boolean {
    const { host } = this.#store;
    if (!host.hasRecords) return this.#store.transact(() => host.absorb(value as Json));
    this.configure({ value });
    return true;
  }

  /** Changes one part from code, and leaves the rest as it is. `undefined` removes it. It is no edit by the user. */
  setValue(pointer: At, value: unknown): void {
    const { state } = this.#store;
    const keys = keysIn(pointer);
    if (value !== undefined) checkValue(value);
    const part = setAt(state.part, keys, value as Json, (at) => isListAt(state.root, at));
    this.#store.dispatch({ origin: 'host', type: 'amend', part, mode: 'edit' });
  }

  /**
   * Applies a JSON Patch whole, or throws and changes nothing.
   * @param options With `undoable` it counts as one edit by the user, and else as the host's.
   */
  applyPatch(patch: readonly PatchOperation[], options: { undoable?: boolean } = {}): void {
    const before = this.#store.state.part;
    const part = applyPatch(before, patch);
    this.#store.dispatch(
      options.undoable
        ? { origin: 'user', type: 'replace', part: withEdits(before, part), mode: 'edit' }
        : { origin: 'host', type: 'amend', part, mode: 'edit' },
    );
  }

  /**
   * What leads from the saved record, else from the loaded value, to `value`.
   * @throws TypeError if a JSON Merge Patch would have to set a `null`.
   */
  changes(format?: 'json-patch'): JsonPatch;
  changes(format: 'merge-patch'): Json;
  changes(format = 'json-patch'): Json {
    const { state } = this.#store;
    const part = this.#records?.outgoing ?? state.part;
    if (format === 'json-patch') return diff(state.saved, part);
    if (format === 'merge-patch') return mergePatch(state.saved.value, part.value);
    throw new TypeError(`"${format}" is no format of changes. Use json-patch or merge-patch`);
  }

  /** Takes the value as it is now for the saved record. */
  markSaved(): void {
    this.#store.transact(() => this.#store.state.markSaved());
  }

  /** Waits for pending checks, and gives a valid value to `saveRecord`. @returns Whether it was stored. */
  async save(): Promise<boolean> {
    const { state, options, loader } = this.#store;
    if (!options.saveRecord) throw new TypeError('`save()` needs a `saveRecord`');
    if (!this.#records) await loader.whenIdle();
    return state === this.#store.state && !!(await this.#records?.save());
  }

  /** Offers each part of a partial value that differs, as a proposal. It changes no value. */
  propose(value: unknown, options?: ProposeOptions): Promise<ProposalReport> {
    return this.#withRecords((code, state) => code.propose(this, state, value, options));
  }

  /** Takes the proposal at a pointer, or all of them, as one edit by the user. */
  accept(pointer?: string): void {
    this.#records?.resolve(pointer, true);
  }

  /** Drops the proposal at a pointer, or all of them. */
  reject(pointer?: string): void {
    this.#records?.resolve(pointer, false);
  }

  /** All that the user did, as JSON, without secrets and files. */
  getDraft(): Promise<Draft> {
    return this.#withRecords((code, state) => code.getDraft(this, state));
  }

  /** Goes on from a draft, as one edit by the user. Rejects for what is no draft, or one of another record. */
  loadDraft(draft: unknown): Promise<DraftReport> {
    return this.#withRecords((code, state) => code.loadDraft(this, state, draft));
  }

  /** Loads a value that the user had entered earlier. It counts as their edit. */
  restore(value: unknown): void {
    this.#store.dispatch({ origin: 'user', type: 'restore', value: value as Json });
  }

  undo(): void {
    this.#step('undo');
  }

  redo(): void {
    this.#step('redo');
  }

  #step(type: Direction): void {
    const { history } = this.#store.options;
    if (history) history.step(type);
    else this.#store.dispatch({ origin: 'user', type });
  }

  /** Commits the edit that is being typed. */
  commit(): void {
    this.#store.finish();
  }

  /** The focus has left the fields, so without records the next value from the host is a load and no amendment. */
  blur(): void {
    this.#store.host.endEditing();
  }

  /** The standard output for the value. Throws while there is no usable schema. */
  validate<F extends OutputFormat = 'basic'>(format?: F): Outputs[F] & { unchecked?: UncheckedRange[] } {
    const { state } = this.#store;
    if (!state.session) throw this.problem ?? new Error('There is no schema yet. Await `ready` first.');
    return outputOf(state, format ?? ('basic' as F));
  }

  /** Shows all errors, and says whether there is none. */
  reportValidity(): boolean {
    return this.#store.submission.reportValidity();
  }

  /** Shows all errors in some fields, as a step needs. @returns The first field with one that is not a server's. */
  checkFields(fields: readonly FormField[]): FormField | undefined {
    const store = this.#store;
    const pointers = fields.map(({ pointer }) => pointer);
    store.dispatch({ origin: 'host', type: 'reveal', pointers });
    const all: Field[] = pointers.flatMap((pointer) => store.state.fieldAt(pointer).all());
    const failing = all.find(({ errors }) => errors.own);
    return failing && store.snapshots.of(failing);
  }

  /**
   * Waits for the widgets that are at work, starts the checks that are being debounced and repeats those that failed.
   * @returns Nothing if there are none. Else whether the user has left the value alone until all have answered.
   */
  runChecks(): Promise<boolean> | undefined {
    return this.#store.submission.runChecks();
  }

  /** Cancels the pending checks and work of a form that is out of sight, or with `false` starts the checks again. */
  suspend(suspended = true): void {
    const { config, work, refresh } = this.#store;
    if (!suspended) return refresh();
    for (const plugin of config.plugins) plugin.suspend?.();
    for (const controller of work.takeEnded(true)) controller.abort();
  }

  /** Waits for pending checks, and then submits. @returns Whether the value was valid. */
  submit(): Promise<boolean> {
    return this.#store.submission.submit();
  }

  /** Submits without waiting, unless it is `submitting`. @returns Whether `onSubmit` was called and has not cancelled. */
  submitNow(): boolean {
    return this.#store.submission.submitNow();
  }

  /** Keeps the form `submitting` until a promise settles. That gives errors as for `errors`, or nothing for success. */
  readonly respondWith = (response: unknown): void => void this.#store.submission.respondWith(response);

  /** A renderer's module if it is there. If not, starts loading it, and the subscribers hear when that has ended. */
  use<T>(module: LazyModule<T>): T | undefined {
    return this.#store.loader.use(module);
  }

  hasFailed(module: LazyModule<unknown>): boolean {
    return this.#store.loader.failed.has(module);
  }

  /** Keeps `ready` waiting. */
  waitFor(work: Promise<unknown>): void {
    this.#store.loader.waitFor(work);
  }

  /** A document from where the schema's references come from; `undefined` for one that is not to be loaded. */
  async loadDocument(uri: string, signal: AbortSignal): Promise<unknown> {
    return (await FEATURES.loading.load()).loadDocument(this.#store.options, uri, signal, this.i18n.tag);
  }

  /** The work is for the record that the form has now, also if its code has yet to load. */
  async #withRecords<T>(
    work: (code: NonNullable<typeof FEATURES.records.loaded>, state: FormState) => Promise<T>,
  ): Promise<T> {
    const { state } = this.#store;
    return work(FEATURES.records.loaded ?? (await FEATURES.records.load()), state);
  }

  get #records() {
    return this.#store.config.pluginOf(FEATURES.records);
  }
}

/** Makes a form and waits for all that it needs. Rejects when the schema or the value cannot be used. */
export function createForm<Schema extends object | boolean>(
  options: FormOptions<Schema> & { schema: Schema },
): Promise<Form<unknown, FormValue<Schema, unknown>>>;
/** With the type of a valid value, as in `createForm<Order>(options)`. */
export function createForm<T = unknown>(options: FormOptions<object | boolean, NoInfer<T>>): Promise<Form<T>>;
export function createForm<Schema extends object | boolean>(options: FormOptions<Schema>): Promise<Form>;
export async function createForm(options: FormOptions): Promise<Form> {
  const form = new Form(options);
  await form.ready;
  if (form.problem) throw form.problem;
  return form;
}
