import { equal, member, parsePointer, valueAt, type Json } from '#validator';
import { isBlank } from '../common/blank.js';
import { differs } from '../common/differs.js';
import { HOST } from '../parts/match-rows.js';
import { merge, OURS } from '../parts/merge.js';
import type { Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';

/** In a form without records: for how many milliseconds after an edit the host's answer counts as prompt. */
const ANSWER_TIME = 2000;
/** How many emitted values are kept past that time, for a host that is slow. */
const MOST_KEPT = 100;

/** An edit that the host has heard of. */
export interface Emitted {
  readonly before: Part;
  readonly after: Part;
  readonly pointer: string;
  readonly isTyping: boolean;
}

interface Entry extends Emitted {
  readonly at: number;
  /** The host has answered it, or a later one. */
  isPassed?: boolean;
  isEchoed?: boolean;
}

/** In controlled mode, the parent may pass a copy of the value back late, and may have changed a part of it. */
export class EchoFilter {
  #entries: Entry[] = [];
  #isEditing = false;
  #wasLate = false;
  /** Whether the host has ever answered a value that was no longer the newest. */
  #lags = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Whether an assigned value that is no echo is an amendment, as opposed to a load. */
  get expectsAmendment(): boolean {
    return this.#isEditing && isRecent(this.#entries.at(-1)!);
  }

  /** @param onUnanswered Called once the time for an answer to the last edit is over. */
  emitted(edit: Emitted, onUnanswered?: (value: unknown) => void): void {
    this.#isEditing = true;
    const at = Date.now();
    this.#entries = this.#entries.filter(
      (entry, index, all) => isRecent(entry, at) || (entry.isPassed ? all.length - index : index) < MOST_KEPT,
    );
    this.#entries.push({ ...edit, at });
    this.stop();
    if (onUnanswered) this.#timer = setTimeout(onUnanswered, ANSWER_TIME, edit.after.value);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  endEditing(): void {
    this.#isEditing = false;
  }

  /** @param hasRecords Whether the host names the record, so that an echo may come at any time. */
  isEcho(value: Json | undefined, form: FormState, hasRecords: boolean): boolean {
    const entries = this.#entries;
    const oldest = (this.#wasLate || this.expectsAmendment) && entries.find(({ isPassed }) => !isPassed);
    const awaited = entries.filter((entry) => !entry.isEchoed && (hasRecords || isRecent(entry) || entry === oldest));
    // Comparing is costly for a large value, and most hosts pass back the very object.
    const echoed =
      awaited.find(({ after }) => after.value === value) ?? awaited.find(({ after }) => !differs(after.value, value));
    if (echoed) {
      this.#wasLate = !isRecent(echoed);
      echoed.isEchoed = true;
      this.#pass(echoed);
      return true;
    }
    // A server's copy of what is still being typed may follow the parent's own echo.
    const typed = hasRecords ? entries.slice(entries.findLastIndex((it) => !it.isTyping) + 1) : [];
    const isRepeat = (entry: Entry) => entry.pointer === form.typingIn?.pointer && !differs(entry.after.value, value);
    return !differs(value, form.value) || this.#answerable(typed, true).some(isRepeat);
  }

  /**
   * An amendment, with the edits that the user has made since the value that it came from.
   * @returns Also whether the host had got any of those, and so has lost them now.
   */
  withNewerEdits(
    amendment: Json | undefined,
    current: Json | undefined,
    hasRecords: boolean,
  ): [Json | undefined, boolean] {
    const entries = this.#entries;
    const open = entries.filter(({ isPassed }) => !isPassed);
    const distanceTo = (entry: Entry) =>
      holdsEdit(amendment, entry) ? distance(amendment, entry.after.value) : Infinity;
    const nearest = (some: Entry[], limit: number) => {
      const distances = some.map(distanceTo);
      const least = Math.min(...distances);
      return least < limit ? some[distances.indexOf(least)] : undefined;
    };
    const answered = nearest(open, Infinity);
    // It may be a server's answer to a value that the parent has passed back already. The same value again is meant.
    const older = this.#answerable(
      entries.filter(({ isEchoed }) => isEchoed),
      hasRecords,
    )
      .filter(({ after }) => differs(after.value, amendment))
      .reverse();
    const source = nearest(older, distance(amendment, answered ? answered.after.value : current)) ?? answered;
    const newer = source ? entries.slice(entries.indexOf(source) + 1) : [];
    if (source ?? open[0]) this.#pass(source ?? open.at(-1)!);
    const value = newer.reduce(
      (value, { before, after }) => merge(before, after, withValue(before, value, HOST), OURS).value,
      amendment,
    );
    return [value, newer.some(({ isPassed }) => isPassed)];
  }

  /** Those of some old values that an assignment may come from, as opposed to being the host's own idea. */
  #answerable(some: readonly Entry[], hasRecords: boolean): Entry[] {
    const entries = this.#entries;
    // A host that has kept up so far is answering the edit that it has just heard of.
    if (!this.#lags && entries.filter(({ isPassed }) => !isPassed).length === 1) return [];
    const typingFrom = hasRecords ? 0 : entries.findLastIndex(({ isTyping }) => !isTyping);
    return some.filter(
      (entry) =>
        entries.indexOf(entry) >= typingFrom && !isBlank(valueAt(entry.after.value, parsePointer(entry.pointer)!)),
    );
  }

  #pass(answered: Entry): void {
    const index = this.#entries.indexOf(answered);
    this.#lags ||= !answered.isPassed && index < this.#entries.length - 1;
    for (const entry of this.#entries.slice(0, index + 1)) entry.isPassed = true;
  }
}

function isRecent({ at }: Entry, now = Date.now()): boolean {
  return now - at <= ANSWER_TIME;
}

/** Whether a value has what an edit entered, perhaps with other capitals, spaces or punctuation. */
function holdsEdit(value: Json | undefined, { pointer, after }: Emitted): boolean {
  const [theirs, ours] = [value, after.value].map((whole) => valueAt(whole, parsePointer(pointer)!));
  if (Array.isArray(theirs) && Array.isArray(ours)) return theirs.length === ours.length;
  if (typeof theirs !== 'string' || typeof ours !== 'string') return !pointer || equal(theirs, ours);
  const letters = (text: string) => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
  return letters(theirs) === letters(ours);
}

/** How many parts of two values differ. */
function distance(a: Json | undefined, b: Json | undefined): number {
  if (a === b) return 0;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return 1;
  return Object.keys({ ...a, ...b }).reduce((sum, key) => sum + distance(member(a, key), member(b, key)), 0);
}
