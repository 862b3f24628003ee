import { equal } from '#validator';
import type { Part } from '../parts/part.js';
import type { History, Step } from '../state/history.js';

const isEmpty = ({ before, after }: Step) => equal(before.value, after.value);

/** Rewrites both sides of each step of undo and redo, and drops those that no longer make a difference. */
export function rebase({ steps, isOpen }: History, rewrite: (part: Part, isFarSide: boolean) => Part): void {
  for (const direction of ['undo', 'redo'] as const) {
    steps[direction] = steps[direction].flatMap((step, index, all) => {
      const next = { ...step, before: rewrite(step.before, true), after: rewrite(step.after, false) };
      const isBeingTyped = isOpen && index === all.length - 1;
      return isEmpty(next) && !isEmpty(step) && !isBeingTyped ? [] : next;
    });
  }
}
