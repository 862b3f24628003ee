import type { BasicOutput, Json } from '#validator';
import { NO_ERRORS, UNREAD_ERRORS } from '../errors/server-errors.js';
import type { Part } from '../parts/part.js';
import type { FormState } from '../state/form-state.js';
import { outputOf } from '../state/settle.js';
import { FEATURES } from './features.js';
import type { FormStatus } from './status.js';
import type { Store } from './store.js';

/** The submit cycle: waiting for checks, the submit itself, and the server's answer. */
export class Submission {
  /** The responses that have yet to settle, each with the record that it is for. */
  readonly #responses = new Map<object, FormState>();
  /** From a submit until errors answer it: whether the user has left the value alone since. */
  #untouched: boolean | undefined;
  /** Counts up to call off the submits that wait. */
  callOffs = 0;
  #given: unknown = null;
  /** Errors that wait for their reader or for the fields, and the version of the value that they are about. */
  #unread: { errors: unknown; about?: Part | undefined } | undefined;
  /** The last submit, and whether its value was valid. */
  #last: { isValid: boolean } | undefined;

  constructor(private readonly store: Store) {}

  get isSubmitting(): boolean {
    return [...this.#responses.values()].includes(this.store.state);
  }

  /** Whether a value has been loaded since. */
  #isOutdated(load: object): boolean {
    return load !== this.store.state.history;
  }

  /** Of several calls that wait, the first submits for all. */
  async submit(): Promise<boolean> {
    const { store } = this;
    const { history: load } = store.state;
    const last = this.#last;
    store.finish();
    const checks = this.whenChecked();
    if (checks && (!(await checks) || this.#isOutdated(load))) return false;
    if (this.#last !== last) return this.#last!.isValid;
    const { isValid } = (this.#last = { isValid: store.status.valid });
    this.submitNow();
    return isValid;
  }

  /** Like `runChecks`, and waits for what is being loaded too. */
  whenChecked(): Promise<boolean> | undefined {
    const { loader, state, options } = this.store;
    const { history: load } = state;
    if (loader.idle || options.streaming) return this.runChecks();
    return loader.whenIdle().then(() => !this.#isOutdated(load) && (this.runChecks() ?? true));
  }

  /** Waits for widgets, then for checks. Only a widget that is waited for may change the value meanwhile. */
  runChecks(): Promise<boolean> | undefined {
    const { store } = this;
    const { state, work, config } = store;
    const { history: load } = state;
    // Nobody approves what they have not seen, so such a submit does not wait for the end.
    if (store.options.streaming) return Promise.resolve(false);
    if (!work.fields[0] && !config.plugins.some(({ hasOpenChecks }) => hasOpenChecks)) return undefined;
    return new Promise((resolve) => {
      const working = work.fields;
      let { lastEdit, value, saved } = state;
      let isFlushed = false;
      const { callOffs } = this;
      const end = (isSame: boolean) => {
        unsubscribe();
        resolve(isSame);
      };
      const check = (): unknown => {
        const isByWidget = !isFlushed && working.some((field) => state.lastEdit?.field.path.includes(field));
        if (!isFlushed && (isByWidget || state.lastEdit === lastEdit)) ({ lastEdit, value } = state);
        // What a server has changed meanwhile calls nothing off.
        if (saved !== state.saved && state.lastEdit === lastEdit) ({ saved, value } = state);
        if (this.#isOutdated(load) || value !== state.value || callOffs !== this.callOffs) return end(false);
        if (isFlushed) return store.status.pending || end(true);
        if (work.fields[0]) return undefined;
        isFlushed = true;
        store.transact(() => {
          for (const plugin of config.plugins) plugin.flushChecks?.();
          state.refresh();
        });
        return check();
      };
      const unsubscribe = store.listeners.subscribe(check);
      check();
    });
  }

  /** Shows all errors, and says whether there is none. */
  reportValidity(): boolean {
    const { store } = this;
    const { state } = store;
    store.transact(() => {
      if (!state.isLocked) store.dispatch({ origin: 'host', type: 'reveal', pointers: [''] });
      state.refused = true;
      state.refresh();
    });
    return store.status.valid;
  }

  submitNow(): boolean {
    const { store } = this;
    store.finish();
    store.host.endEditing();
    const { state } = store;
    const { onSubmit, onInvalid, streaming } = store.options;
    if (!state.session || state.problem || state.isLocked || streaming || this.isSubmitting) return false;
    this.showErrors(null);
    this.#untouched = true;
    if (!this.reportValidity()) {
      onInvalid?.(withFormErrors(outputOf(state, 'basic'), store.status));
      return false;
    }
    state.submitted = state.part;
    const value = store.config.plugins.find(({ toSubmit }) => toSubmit)?.toSubmit!() ?? state.value;
    if (onSubmit?.(value as Json) === false) return false;
    const records = store.config.pluginOf(FEATURES.records);
    if (state === store.state && store.options.saveRecord)
      void this.respondWith(records ? records.save().then(() => {}) : { valid: false });
    return true;
  }

  async respondWith(response: unknown): Promise<void> {
    const { store } = this;
    const { state } = store;
    const { history: load, submitted: about } = state;
    const key = {};
    store.transact(() => this.#responses.set(key, state));
    const errors = await Promise.resolve(response).catch((error: unknown) => {
      console.warn('schema-form: the submit failed.', error);
      return { valid: false };
    });
    // After a load they are about another value.
    if (errors && !this.#isOutdated(load)) {
      store.transact(() => this.showErrors(errors, about));
      // Their reader may have to load, and a form that is done and has no errors looks like a success.
      await store.loader.whenIdle();
    }
    store.transact(() => this.#responses.delete(key));
  }

  /** Takes the option `errors`. The same object again changes nothing. The first after a submit answer it. */
  setErrors(errors: unknown = null): void {
    if (errors === this.#given) return;
    this.showErrors((this.#given = errors), this.#untouched === undefined ? undefined : this.store.state.submitted);
  }

  showErrors(errors: unknown, about?: Part): void {
    this.#unread = { errors, about };
  }

  /** A load makes the errors out of date, also those that are not read yet. */
  loaded(): void {
    this.#untouched = undefined;
    if (this.#unread?.about) this.#unread = undefined;
  }

  edited(): void {
    this.#untouched &&= false;
  }

  /** Reads a server's errors once, as soon as there are fields to place them on. */
  readErrors(): void {
    const { store } = this;
    const { state, loader, options } = store;
    if (!this.#unread) return;
    const { errors: given, about = state.part } = this.#unread;
    const reader = given !== null && loader.use(FEATURES.serverErrors);
    if (!state.session || (reader === undefined && !loader.failed.has(FEATURES.serverErrors))) return;
    this.#unread = undefined;
    const errors = reader && reader.readErrors(given, state, about);
    if (errors) reader.setErrors(state, errors, about);
    else state.serverErrors = given === null ? NO_ERRORS : UNREAD_ERRORS;
    state.refresh();
    const untouched = this.#untouched;
    if (errors ? !errors[0] : given === null) return;
    this.#untouched = undefined;
    state.refused ||= !!untouched;
    if (untouched !== false) store.listeners.queue(() => options.onServerErrors?.(!!untouched));
  }
}

/** Where the schema accepts the value, the reason for a refusal is text that is not in it, or a rule of the host's. */
function withFormErrors(output: BasicOutput, { errors }: FormStatus): BasicOutput {
  if (!output.valid) return output;
  const units = errors.map(({ pointer, message }) => ({
    valid: false,
    keywordLocation: '',
    instanceLocation: pointer,
    error: message,
  }));
  return { valid: false, errors: units };
}
