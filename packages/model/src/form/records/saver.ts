import { equal, type Json } from '#validator';
import { memoize } from '../../common/memoize.js';
import { copyJson, diff } from '../../parts/diff.js';
import { HOST } from '../../parts/match-rows.js';
import { merge, OURS } from '../../parts/merge.js';
import type { Origin, Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import { errorsIn, recordIn } from '../../records/answers.js';
import { hasChanges, isDirty, outgoing } from '../../records/changes.js';
import { conflictsOf } from '../../records/conflicts.js';
import { withSharedRows } from '../../records/merge-saved.js';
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
  load: object;
  /** Those that were open when it was sent, and that it has decided. */
  readonly conflicts: readonly Origin[];
  /** Who takes its answer. */
  saver: Saver;
}

const MOST_FAILED = 20;

/** By their key, as the user may leave a record and come back while it is being saved. */
const runningIn = memoize((_: Store) => new Map<string | undefined, { save: Save; end: Promise<unknown> }>());

/** Saves one record, one request at a time: when it is asked to, after edits, and when the form leaves the record. */
export class Saver {
  running: Save | undefined;
  error: unknown;
  /** The saves that have failed since the last answer. One whose answer was lost may well be stored. */
  failed: readonly Save[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The load in which there are edits that autosave has yet to store. */
  #dueIn: object | undefined;
  /** How many calls of `save` wait for their turn. */
  #asked = 0;
  /** Whether the form has left the record with a last save that waits for its turn. */
  #hasLastSave = false;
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
    this.#dueIn = this.form.history;
    if (this.error !== undefined && !isDirty(this.form)) this.error = undefined;
    this.schedule();
  }

  /** Starts the wait of autosave anew, if it has something to do. @param isUrgent Whether it is to try again at once. */
  schedule(isUrgent = false): void {
    const { autosave, saveRecord } = this.store.options;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#dueIn === this.form.history && saveRecord && typeof autosave === 'number' && !this.#closed)
      this.#timer = setTimeout(this.#autosave, isUrgent ? 0 : autosave);
  }

  /** Other options or a load may end the wait of autosave, or let it store what it could not. */
  configure(): void {
    const { autosave, saveRecord } = this.store.options;
    const isOff = this.#dueIn !== this.form.history || !saveRecord || typeof autosave !== 'number';
    if (isOff || (this.#timer === undefined && this.error === undefined)) this.schedule();
  }

  readonly #autosave = (): void => {
    this.#timer = undefined;
    if (this.#dueIn === this.form.history) void this.#saveInTurn(true);
  };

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
    this.#hasLastSave = (isAuto || isAsked) && isValid(form);
    if (this.#hasLastSave) this.store.listeners.queue(() => void this.#saveInTurn(false, true));
    else this.#leave();
  }

  /** Takes over the save that was under way when the user left this record, if they are back before its answer. */
  resume(): void {
    const { form, store } = this;
    const save = runningIn(store).get(keyText(form.recordKey))?.save;
    const earlier = save?.saver;
    if (!earlier?.running || earlier.form === form || !equal(earlier.form.saved.value, form.saved.value)) return;
    const before = form.part;
    const sent = withValue(form.saved, earlier.running.sent.value, HOST);
    const latest = earlier.#hasLastSave ? withValue(sent, earlier.form.value, HOST) : sent;
    this.running = Object.assign(earlier.running, { sent, load: form.history, saver: this });
    this.#dueIn = form.history;
    [earlier.running, earlier.#hasLastSave] = [undefined, false];
    form.replace(merge(form.saved, before, withSharedRows(form.saved, before, latest), OURS), 'load');
    if (store.host.keepsValue) store.report(before);
    this.schedule();
  }

  async #saveInTurn(isAuto: boolean, isLast = false): Promise<boolean> {
    const { form, store } = this;
    const running = runningIn(store);
    const key = keyText(form.recordKey);
    let hasWaited = false;
    for (let isChecked = false; running.has(key) || !isChecked;) {
      isChecked = !running.has(key);
      hasWaited ||= !isChecked;
      const wait = isChecked ? !this.#closed && store.submission.whenChecked() : running.get(key)!.end;
      if (wait && (await wait) === false && !this.#closed) return false;
    }
    // The save that `close` starts has all that is to be sent.
    if (this.#closed && !(isLast && this.#hasLastSave)) return !isAuto && (await running.get(key)?.end, !isDirty(form));
    this.#hasLastSave = false;
    if (isAuto && (!isValid(form) || conflictsOf(form)[0])) return false;
    if (!isAuto && !isLast && !store.submission.reportValidity()) return false;
    if ((isAuto || hasWaited) && !isDirty(form) && this.error === undefined) return true;

    const save = { sent: outgoing(form), load: form.history, conflicts: [...form.conflicts], saver: this };
    let end!: () => void;
    running.set(key, { save, end: new Promise<void>((resolve) => (end = resolve)) });
    try {
      return await this.#send(save);
    } finally {
      running.delete(key);
      end();
    }
  }

  async #send(save: Save): Promise<boolean> {
    const { form, store } = this;
    const { saved, recordKey } = form;
    const { sent } = save;
    // The host may change these in place.
    const request = { recordKey, saved: copyJson(saved.value), value: copyJson(sent.value), patch: diff(saved, sent) };
    const { saveRecord } = this.#closed ?? store.options;
    this.#dueIn = undefined;
    this.schedule();
    store.transact(() => ([this.running, this.error] = [save, undefined]));
    try {
      const record = await recordIn(await saveRecord!(request), sent);
      // A record that has just been created may come back under its new key, but a late answer must not.
      if (save.saver.#closed) store.host.claim(record, recordKey);
      store.transact(() => save.saver.#succeed(save, record));
      return true;
    } catch (reason) {
      const errors = await errorsIn(reason);
      if (!errors) console.warn('schema-form: the save failed.', reason);
      await save.saver.#showErrors(errors, save, save.saver === this ? sent : save.sent);
      store.transact(() => save.saver.#fail(save, reason));
      // The server may have refused because its record was newer, and that has been merged since.
      if (form.saved !== saved) save.saver.schedule(true);
      return false;
    }
  }

  #succeed(save: Save, record: Json | undefined): void {
    [this.running, this.failed] = [undefined, []];
    this.stored(save, record);
    if (this.#showsErrors && !this.#closed) this.store.submission.showErrors(null);
    this.#showsErrors = false;
  }

  async #showErrors(errors: unknown, { load }: Save, about: Part): Promise<void> {
    const { form, store } = this;
    if (!errors || this.#closed || load !== form.history) return;
    this.#showsErrors = true;
    store.transact(() => store.submission.showErrors(errors, about));
    await store.loader.whenIdle();
  }

  #fail(save: Save, reason: unknown): void {
    this.running = undefined;
    if (this.#closed) return this.#leave();
    if (save.load !== this.form.history) return;
    [this.error, this.#dueIn] = [reason ?? new Error('The save failed'), save.load];
    this.failed = [...this.failed.slice(0, MOST_FAILED), save];
  }

  #leave(): void {
    const { onLeave } = this.#closed!;
    const detail = { recordKey: this.form.recordKey, draft: draftOf(this.form) };
    this.store.listeners.queue(() => onLeave?.(detail));
  }
}
