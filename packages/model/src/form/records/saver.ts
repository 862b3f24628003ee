import { isObject, type Json } from '#validator';
import { isJson } from '../../common/differs.js';
import { memoize } from '../../common/memoize.js';
import { diff } from '../../parts/diff.js';
import { outlineOf } from '../../parts/merge.js';
import { newPart, type Part } from '../../parts/part.js';
import { hasChanges, isDirty, outgoing } from '../../records/changes.js';
import { conflictsOf } from '../../records/conflicts.js';
import { draftOf } from '../../records/write-draft.js';
import type { FormState } from '../../state/form-state.js';
import { isValid } from '../../state/settle.js';
import { keyText } from '../host-values.js';
import type { FormOptions } from '../options.js';
import type { Store } from '../store.js';

/** A save that is under way. */
export interface Save {
  /** What it sent, with the server's changes that have arrived since. */
  sent: Part;
  /** The load that it was made in. */
  readonly load: object;
}

/** By their key, as the user may leave a record and come back while it is being saved. */
const runningIn = memoize((_: Store) => new Map<string | undefined, Promise<unknown>>());

/** Saves one record, one request at a time: when it is asked to, after edits, and when the form leaves the record. */
export class Saver {
  running: Save | undefined;
  error: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether there are edits that autosave has yet to store. */
  #isDue = false;
  /** How many calls of `save` wait for their turn. */
  #asked = 0;
  #showsErrors = false;
  /** Once the form has left the record: the options that it had, whose functions know that record. */
  #closed: FormOptions | undefined;

  /** @param stored Takes the answer to a save. */
  constructor(
    private readonly form: FormState,
    private readonly store: Store,
    private readonly stored: (save: Save, record: Json | undefined) => void,
  ) {}

  edited(): void {
    this.#isDue = true;
    this.schedule();
  }

  /** Starts the wait of autosave anew, if it has something to do. */
  schedule(): void {
    const { autosave, saveRecord } = this.store.options;
    clearTimeout(this.#timer);
    if (this.#isDue && saveRecord && typeof autosave === 'number' && !this.#closed)
      this.#timer = setTimeout(() => void this.#saveInTurn(true), autosave);
  }

  async save(): Promise<boolean> {
    this.#asked++;
    return this.#saveInTurn(false).finally(() => this.#asked--);
  }

  /** Saves what autosave or a waiting `save` would have, and gives all else that is unsaved to the host. */
  close(): void {
    const { form, running } = this;
    const { autosave, saveRecord } = (this.#closed = this.store.options);
    clearTimeout(this.#timer);
    if (!(running ? hasChanges(form, running.sent, form.part) : isDirty(form))) return;
    const isAuto = !!saveRecord && typeof autosave === 'number' && !conflictsOf(form)[0];
    const isAsked = this.#asked > (running ? 1 : 0);
    if ((isAuto || isAsked) && isValid(form)) this.store.listeners.queue(() => void this.#saveInTurn(false, true));
    else this.#leave();
  }

  async #saveInTurn(isAuto: boolean, isLast = false): Promise<boolean> {
    const { form, store } = this;
    const running = runningIn(store);
    const key = keyText(form.recordKey);
    let hasWaited = false;
    for (let isChecked = false; running.has(key) || !isChecked;) {
      isChecked = !running.has(key);
      hasWaited ||= !isChecked;
      const wait = isChecked ? !this.#closed && store.submission.whenChecked() : running.get(key);
      if (wait && (await wait) === false && !this.#closed) return false;
    }
    // The save that `close` starts has all that is to be sent.
    if (this.#closed && !isLast) return !isAuto && (await running.get(key), !isDirty(form));
    if (isAuto && (!isValid(form) || conflictsOf(form)[0])) return false;
    if (!isAuto && !isLast && !store.submission.reportValidity()) return false;
    if ((isAuto || hasWaited) && !isDirty(form) && this.error === undefined) return true;

    let end!: () => void;
    running.set(key, new Promise<void>((resolve) => (end = resolve)));
    try {
      return await this.#send();
    } finally {
      running.delete(key);
      end();
    }
  }

  async #send(): Promise<boolean> {
    const { form, store } = this;
    const { saved, recordKey, history: load } = form;
    const sent = outgoing(form);
    const save = { sent, load };
    const request = { recordKey, saved: saved.value, value: sent.value, patch: diff(saved, sent) };
    const { saveRecord } = this.#closed ?? store.options;
    clearTimeout(this.#timer);
    store.transact(() => ([this.running, this.error, this.#isDue] = [save, undefined, false]));
    try {
      const record = await recordIn(await saveRecord!(request), sent);
      store.host.claim(record, recordKey);
      store.transact(() => {
        this.running = undefined;
        this.stored(save, record);
        if (this.#showsErrors && !this.#closed) store.submission.showErrors(null);
        this.#showsErrors = false;
      });
      return true;
    } catch (reason) {
      await this.#fail(reason, sent, load);
      // The server may have refused because its record was newer, and that has been merged since.
      if (form.saved !== saved) this.schedule();
      return false;
    }
  }

  async #fail(reason: unknown, sent: Part, load: object): Promise<void> {
    const { form, store } = this;
    const errors = await errorsIn(reason);
    const isShown = () => !this.#closed && load === form.history;
    if (!errors) console.warn('schema-form: the save failed.', reason);
    if (errors && isShown()) {
      this.#showsErrors = true;
      store.transact(() => store.submission.showErrors(errors, sent));
      await store.loader.whenIdle();
    }
    store.transact(() => {
      this.running = undefined;
      if (isShown()) [this.error, this.#isDue] = [reason ?? new Error('The save failed'), true];
      if (this.#closed) this.#leave();
    });
  }

  #leave(): void {
    const { onLeave } = this.#closed!;
    const detail = { recordKey: this.form.recordKey, draft: draftOf(this.form) };
    this.store.listeners.queue(() => onLeave?.(detail));
  }
}

const isResponse = (value: unknown): value is Response => typeof Response === 'function' && value instanceof Response;

/** The stored record in an answer. What is no record, such as `true`, must not take the place of one. */
async function recordIn(answer: unknown, sent: Part): Promise<Json | undefined> {
  if (isResponse(answer) && !answer.ok) throw answer;
  if ((answer ?? null) === null || isResponse(answer)) return undefined;
  const isRecord = isJson(answer) && (typeof sent.value !== 'object' || outlineOf(newPart(answer)) === outlineOf(sent));
  if (!isRecord) console.warn('schema-form: `saveRecord` must give the stored record as JSON, or nothing.', answer);
  return isRecord ? answer : undefined;
}

/** The errors that a failure carries, as `fetch`, Axios, ofetch and validation libraries have them. */
async function errorsIn(reason: unknown): Promise<unknown> {
  const { errors, issues, data, body, response } = Object(reason) as Record<string, unknown>;
  const answer = isResponse(reason) ? reason : isResponse(response) && !response.bodyUsed && response;
  if (answer) return answer.json().catch(() => undefined);
  if (!(reason instanceof Error)) return reason || undefined;
  if (errors ?? issues) return errors ?? { issues };
  return [data, body, Object(response).data].find((part) => isObject(part) || Array.isArray(part));
}
