import { isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import { hasNoMembers } from '../common/blank.js';
import { isJson } from '../common/differs.js';
import { amend } from '../edits/amend.js';
import { EchoFilter, type Emitted } from '../edits/echo-filter.js';
import type { Field } from '../fields/field.js';
import { HOST } from '../parts/match-rows.js';
import { merge, THEIRS } from '../parts/merge.js';
import { assemble, newPart, partsOf, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import { FormState, type RecordKey } from '../state/form-state.js';
import type { FormOptions } from './options.js';
import type { Store } from './store.js';

/** Tells keys apart by their text, so that the attribute `record-key="7"` and the number 7 name one record. */
export function keyText(key: unknown): string | undefined {
  return (key ?? undefined) && typeof key === 'object' ? JSON.stringify(key) : key?.toString();
}

/** Decides what the `recordKey`, `saved` and `value` of a host mean: another record, a load, an echo or an amendment. */
export class HostValues {
  /** The option `saved`, unless it is another record's. */
  saved: Json | undefined;
  /** Whether the host passes a `value`, and so must hear of each change to it. */
  keepsValue = false;
  #echoes = new EchoFilter();
  /** The record of each value that the form has emitted, or has got as the answer to a save. */
  readonly #owners = new WeakMap<object, string | undefined>();
  /** What each option last held for a record of its own. */
  readonly #last: Partial<Record<'value' | 'saved', [data: unknown, key: string | undefined]>> = {};
  /** The value as the host last gave it, while the form has emitted none since. */
  #given: Part | undefined;

  constructor(private readonly store: Store) {}

  /** Whether the key or the saved record says which record a value is, so that no clock need. */
  get hasRecords(): boolean {
    const { state, options } = this.store;
    return (state.recordKey ?? options.saved ?? null) !== null;
  }

  /**
   * Takes one update of the options.
   * @param isLoad Whether its `value` is to be loaded, whatever it is.
   */
  update(update: FormOptions, isLoad: boolean): void {
    const { store } = this;
    const { value: given, ...rest } = update;
    const options = { ...store.options, ...rest };
    const isOther = keyText(options.recordKey) !== keyText(store.state.recordKey);
    if (isOther) this.#leave(options.recordKey ?? undefined);
    if (options.step !== store.options.step) store.turnTo(options.step);
    store.options = options;
    const { state } = store;
    const before = this.saved;
    const saved = (this.saved = this.#own('saved', options.saved ?? undefined));
    // A host that passes all its options each time has not changed the value along with `saved`.
    const isRepeat = !isLoad && !isOther && saved !== before && !!before && given === this.#last.value?.[0];
    const hasValue = 'value' in update && !isRepeat;
    const value = this.#own('value', hasValue ? given : isOther ? this.#last.value?.[0] : undefined, isLoad);
    if (hasValue && !isLoad) this.keepsValue = given !== undefined;

    const isFirst =
      (state.isLocked || (state.saved.value === undefined && !state.edited)) && (value ?? saved) !== undefined;
    const loads = (hasValue && (isLoad || !(isOther || this.hasRecords))) || isOther || (isFirst && this.hasRecords);
    if (loads) {
      const isKept = state.isSaved && saved !== undefined;
      state.isLocked = !isLoad && state.recordKey !== undefined && (value ?? saved) === undefined;
      state.isSaved = saved !== undefined;
      this.load(value === undefined ? saved : value, isKept ? state.saved.value : (saved ?? value));
      if (!isKept) state.lastSaved = saved;
    }
    if ('errors' in update) store.submission.setErrors(update.errors);
    store.config.apply(loads);
    if (!loads && value !== undefined) this.absorb(value);
    if (loads && value === undefined && saved !== undefined && this.keepsValue) store.report(undefined);
  }

  load(value: Json | undefined, saved: Json | undefined): void {
    const { state, submission } = this.store;
    state.load(value, saved);
    this.store.turnTo();
    submission.loaded();
    this.#echoes.stop();
    this.#echoes = new EchoFilter();
    this.#given = state.part;
  }

  /** @returns `false` for a value that is neither an echo nor an amendment. */
  absorb(value: Json | undefined): boolean {
    const { store, hasRecords } = this;
    const { state } = store;
    const echoes = this.#echoes;
    const known = value !== state.value && store.hasFields ? asLastSynced(state.root) : state.part;
    const isMutated = known !== state.part;
    if (!isMutated && echoes.isEcho(value, state, hasRecords)) return true;
    if (!hasRecords && !(echoes.expectsAmendment && store.hasFields && isJson(value))) return false;
    if (!isJson(value)) {
      // The form says what is wrong with it.
      this.load(value, state.saved.value);
      return true;
    }

    const [amended, isBehind] = echoes.withNewerEdits(value, state.value, hasRecords);
    const given = !isMutated && hasRecords && this.#given;
    // A host that has heard of no edit knows nothing of the defaults either.
    if (given) this.#given = withValue(given, amended, HOST);
    const part = given ? merge(given, known, this.#given!, THEIRS) : withValue(known, amended, HOST);
    if (isMutated) state.startSession(state.session?.schema);
    amend(state, part, 'load', known);
    if (isBehind) store.report(known);
    return true;
  }

  emitted(edit: Emitted): void {
    const { onUnanswered } = this.store.options;
    this.#given = undefined;
    this.#echoes.emitted(edit, this.hasRecords ? undefined : onUnanswered);
    this.claim(edit.after.value, this.store.state.recordKey);
  }

  /** Notes which record a value is of, so that it is ignored if it comes back under another key. */
  claim(value: unknown, key: RecordKey | undefined): void {
    if (value && typeof value === 'object') this.#owners.set(value, keyText(key));
  }

  /** The user has submitted, or left the fields. */
  endEditing(): void {
    this.#echoes.endEditing();
  }

  #leave(key: RecordKey | undefined): void {
    const { store } = this;
    for (const plugin of store.config.plugins) plugin.close?.();
    store.submission.showErrors(null);
    store.state = new FormState(key);
  }

  /** The data of an option, unless it is another record's. The key often changes first. */
  #own(option: 'value' | 'saved', data: unknown, isSure = false): Json | undefined {
    const key = keyText(this.store.state.recordKey);
    const [last, lastKey] = this.#last[option] ?? [];
    const owner = this.#owners.has(data as object) ? this.#owners.get(data as object) : data === last ? lastKey : key;
    const isNew = isObject(data) && hasNoMembers(data);
    if (data === undefined || (owner !== key && !isNew && !isSure)) return undefined;
    this.#last[option] = [data, key];
    return data as Json;
  }
}

/** A field's part, or if the host has changed its value in place, one with the value that the fields still show. */
function asLastSynced({ part, children, json }: Field): Part {
  const { value } = part;
  if (!value || typeof value !== 'object') return part;
  if (!children[0]) {
    if (json === JSON.stringify(value)) return part;
    const shown = newPart(JSON.parse(json!) as Json);
    return { ...part, value: shown.value, children: partsOf(shown) };
  }
  const parts = children.map(asLastSynced);
  const isIntact =
    children.every((child, index) => parts[index] === child.part && child.value === member(value, child.key!)) &&
    keysOf(value as JsonObject).length === parts.filter((child) => child.value !== undefined).length;
  return isIntact ? part : { ...part, children: parts, value: assemble(parts, Array.isArray(value) ? [] : {}) };
}
