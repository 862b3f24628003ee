import { merge, THEIRS } from '../parts/merge.js';
import type { Part } from '../parts/part.js';
import { releaseValues } from '../parts/release.js';

export type Direction = 'undo' | 'redo';

/** One committed edit. Undoing it gives the step that redoes it. */
export interface Step {
  /** The root part on the far side of the step, and on the near side. */
  readonly before: Part;
  readonly after: Part;
  /** Whether the form counted as edited on the far side. */
  readonly wasEdited: boolean;
}

/** The user's edits since the last load. Taking one back is a merge, so what others have changed since stays. */
export class History {
  readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** Whether more typing is added to the last step. */
  isOpen = false;

  /** The root part after the last edit. */
  get latest(): Part | undefined {
    return this.steps.undo.at(-1)?.after;
  }

  has(direction: Direction): boolean {
    return this.steps[direction].length > 0;
  }

  /** Adds an edit, as a new step or as more of the open one. One that changes no value and is no typing is no step. */
  record(edit: Step, isTyping: boolean): void {
    const { undo } = this.steps;
    const open = this.isOpen && undo.pop();
    this.isOpen = isTyping;
    if (open) undo.push({ ...open, before: merge(open.after, edit.before, open.before, THEIRS), after: edit.after });
    else if (isTyping || edit.after.value !== edit.before.value) {
      this.#push('undo', edit);
      this.steps.redo = [];
    }
  }

  close(): void {
    this.isOpen = false;
  }

  /** Takes the next step back or forward. @returns What is on its far side, with all that has changed since. */
  step(direction: Direction, part: Part, edited: boolean): [part: Part, edited: boolean] {
    const { before, after, wasEdited } = this.steps[direction].pop()!;
    const next = merge(after, part, before, THEIRS);
    this.close();
    this.#push(direction === 'undo' ? 'redo' : 'undo', { before: part, after: next, wasEdited: edited });
    return [next, wasEdited];
  }

  #push(direction: Direction, step: Step): void {
    const steps = this.steps[direction];
    for (const old of new Set([step.before, steps.at(-1)?.after])) if (old) releaseValues(old, step.after);
    steps.push(step);
  }
}
