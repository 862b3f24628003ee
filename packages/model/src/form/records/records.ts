import { checkValue, type Json } from '#validator';
import { differs, sameData } from '../../common/differs.js';
import { amend } from '../../edits/amend.js';
import { withEdits } from '../../edits/typing.js';
import type { FieldError } from '../../errors/field-error.js';
import type { Field } from '../../fields/field.js';
import { merge, OURS, type MergeRules } from '../../parts/merge.js';
import type { Origin, Part } from '../../parts/part.js';
import { keysIn, updateAt } from '../../parts/patch.js';
import { withValue } from '../../parts/with-value.js';
import { isDirty, outgoing } from '../../records/changes.js';
import { conflictsOf, type Conflict } from '../../records/conflicts.js';
import { keepingOurs, notingConflicts } from '../../records/merge-rules.js';
import { baseDuringSave, isOlder, withoutUnreturned, withSharedRows } from '../../records/merge-saved.js';
import { openOffers, placeOf, withOffers, type Offer } from '../../records/offers.js';
import { rebase } from '../../records/rebase.js';
import { SERVER } from '../../records/server-rows.js';
import { grown } from '../../records/stream.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { FEATURES } from '../features.js';
import type { FieldData } from '../field-data.js';
import { keyText } from '../host-values.js';
import type { Plugin } from '../plugin.js';
import type { Proposal, ShownProposal } from '../record-types.js';
import type { FormStatus } from '../status.js';
import type { Store } from '../store.js';
import { Saver, type Save } from './saver.js';
import { showProposals } from './show-proposals.js';

export { getDraft, loadDraft } from './drafts.js';
export { propose } from './propose.js';

export function createPlugin(form: FormState, store: Store): Records {
  return new Records(form, store);
}

/** Undo must not bring back what the server has changed or removed since. */
const SERVER_WINS: MergeRules = { resolve: (_, theirs) => theirs };

/** Keeps a form in line with the server's record: merges what arrives, shows conflicts and offers as proposals, and saves. */
class Records implements Plugin {
  proposals: readonly Proposal[] = [];
  readonly #saver: Saver;
  #shown = new Map<Field, ShownProposal[]>();
  #offers: readonly Offer[] = [];
  /** The load that the offers were made for. */
  #offered: object | undefined;
  /** Whether the last `saved` was a part of a stream. Its end may come together with the whole. */
  #wasStreaming = false;
  /** The last submit whose answer has been merged. */
  #answered: Part | undefined;

  constructor(
    private readonly form: FormState,
    private readonly store: Store,
  ) {
    this.#saver = new Saver(form, store, (save, record) => this.#stored(save, record));
  }

  get isDirty(): boolean {
    return isDirty(this.form);
  }

  get offers(): readonly Offer[] {
    return this.#offered === this.form.history ? this.#offers : [];
  }

  setOffers(offers: readonly Offer[]): void {
    [this.#offers, this.#offered] = [offers, this.form.history];
    this.store.refresh();
  }

  get outgoing(): Part {
    return outgoing(this.form);
  }

  get status(): Pick<FormStatus, 'saving' | 'saveError'> {
    return { saving: !!this.#saver.running, saveError: this.#saver.error };
  }

  configure(): void {
    const { form } = this;
    const { saved } = this.store.host;
    this.#saver.resume();
    this.#saver.configure();
    const isStream = this.#wasStreaming || !!this.store.options.streaming;
    this.#wasStreaming = !!this.store.options.streaming;
    if (saved === undefined || !differs(saved, form.lastSaved)) return;
    form.lastSaved = saved;
    this.#receive(saved, isStream);
  }

  review(errors: readonly FieldError[]): readonly FieldError[] {
    const { form } = this;
    const before = this.#shown;
    const over: Origin[] = [];
    const conflicts = conflictsOf(form, form.part, over);
    for (const origin of over) form.conflicts.delete(origin);
    const placed = openOffers(form, this.offers);
    const open = new Set(placed.map(([, offer]) => offer));
    // One that the user has entered for themselves is over, and must not return with their next key.
    this.#offers = this.offers.filter((offer) => open.has(offer) || placeOf(offer) === undefined);
    const all = showProposals(form, conflicts, placed);
    const shown = (this.#shown = new Map<Field, ShownProposal[]>());
    for (const [field, proposal] of all) if (!shown.get(field)?.push(proposal)) shown.set(field, [proposal]);
    const proposals = all.map(([, { pointer, value, by }]) => ({ pointer, value, by }));
    if (!sameData(proposals, this.proposals)) this.proposals = proposals;
    for (const field of [...before.keys(), ...shown.keys()])
      if (!sameData(before.get(field), shown.get(field))) form.changed.add(field);
    return errors;
  }

  describe(field: Field, { texts }: FieldData): Partial<FieldData> | undefined {
    const proposals = this.#shown.get(field);
    if (!proposals) return undefined;
    const { pointer, value, by, text } = proposals[0]!;
    return { proposals, proposal: { pointer, value, by }, texts: { ...texts, proposal: text } };
  }

  edited(): void {
    this.#saver.edited();
  }

  close(): void {
    this.#saver.close();
  }

  save(): Promise<boolean> {
    return this.#saver.save();
  }

  /** Ends the proposal at a pointer, or all, with its value or the user's. */
  resolve(pointer: string | undefined, takesTheirs: boolean): void {
    const { form, store } = this;
    const isMeant = (conflict: Conflict) => (pointer ?? conflict.pointer) === conflict.pointer;
    if (takesTheirs && (form.settings.readOnly || form.settings.disabled)) return;
    store.transact(() => {
      const open = openOffers(form, this.offers);
      // One that has no field yet makes sense only with the answers that reveal it.
      const needed =
        takesTheirs && open.find(([place]) => place === pointer && form.fieldAt(place).pointer !== place)?.[1].needs;
      const offers = open.filter(
        ([place, offer]) => (pointer ?? place) === place || (needed && needed.includes(offer)),
      );
      const isEnded = (offer: Offer) => offers.some(([, it]) => it === offer);
      this.#offers = this.offers.filter((offer) => !isEnded(offer) && (takesTheirs || !offer.needs?.some(isEnded)));
      let part = takesTheirs ? withOffers(form, form.part, offers) : form.part;
      // One at a time, as each may move the rows of the next.
      for (let conflict; (conflict = conflictsOf(form, part).find(isMeant));) {
        const { theirs, origins } = conflict;
        for (const origin of origins) form.conflicts.delete(origin);
        if (takesTheirs) part = updateAt(part, keysIn(conflict.pointer), () => theirs);
        if (pointer !== undefined) break;
      }
      form.refresh();
      if (part !== form.part)
        store.dispatch({ origin: 'user', type: 'replace', part: withEdits(form.part, part), mode: 'edit' });
      this.#saver.schedule();
    });
  }

  /** Merges a record that the host has fetched. */
  #receive(record: Json, isStream = false): void {
    const { form, store } = this;
    try {
      checkValue(record);
    } catch (error) {
      return console.error('schema-form: `saved` is ignored.', error);
    }
    if (isOlder(record, form.saved.value, store.options.versionOf)) return;
    const { running, failed, error } = this.#saver;
    const save = running?.load === form.history ? running : undefined;
    // A host that saves on submit passes the answer as `saved`.
    const sent = save?.sent ?? (form.submitted === this.#answered ? undefined : form.submitted);
    if (!store.submission.isSubmitting) this.#answered = form.submitted;
    const unanswered = failed.filter(({ load }) => load === form.history).map((it) => it.sent);
    const base = [...unanswered, sent].reduce<Part>((to, it) => (it ? baseDuringSave(to, it, record) : to), form.saved);
    this.#saver.failed = [];
    const theirs = isStream ? grown(base, record) : withSharedRows(base, form.part, withValue(base, record, SERVER));
    const known = withoutUnreturned(form, base, theirs);
    if (save) save.sent = merge(known, save.sent, theirs, OURS);
    if (theirs !== known) rebase(form.history, (part, isFar) => merge(known, part, theirs, isFar ? SERVER_WINS : OURS));
    this.#take(theirs, merge(known, form.part, theirs, (isStream ? keepingOurs : notingConflicts)(form)));
    this.#saver.schedule(error !== undefined);
  }

  /** Takes the answer to a save, but for what was edited meanwhile. */
  #stored({ sent, load, conflicts }: Save, record: Json | undefined): void {
    const { form, store } = this;
    const isCurrent = form === store.state && load === form.history;
    const isSameRecord = store.host.hasRecords && keyText(store.state.recordKey) === keyText(form.recordKey);
    // The record has been opened anew since, so to that form the answer is news.
    if (!isCurrent && isSameRecord && !store.state.isLocked)
      store.config.pluginOf(FEATURES.records)!.#receive(record ?? sent.value!);
    if (load !== form.history) return;
    this.#answered = form.submitted;
    for (const origin of conflicts) form.conflicts.delete(origin);
    const isLate = isOlder(record, form.saved.value, store.options.versionOf);
    const theirs = isLate ? form.saved : withValue(sent, record ?? sent.value, SERVER);
    this.#take(
      theirs,
      isLate ? form.part : merge(withoutUnreturned(form, sent, theirs), form.part, theirs, keepingOurs(form)),
    );
  }

  #take(saved: Part, merged: Part): void {
    const { form, store } = this;
    const before = form.part;
    Object.assign(form, { saved, isSaved: true });
    for (const field of form.unreturned.keys())
      if (originalOf(form, field)?.value !== undefined) form.unreturned.delete(field);
    if (merged === before) form.refresh();
    else amend(form, merged, 'load');
    if (form === store.state && store.host.keepsValue) store.report(before);
  }
}
