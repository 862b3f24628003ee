import type { Version } from '#model';
import type { OpenText } from '#text';

export type Direction = 'undo' | 'redo';

/** A text that was read, and the form as it was then. */
export interface Base {
  readonly file: OpenText;
  readonly version: Version;
}

/** The text at one moment, and the form as it was then. */
export interface Revision {
  readonly text: string;
  readonly version: Version;
  /** Only if the text was written from it. */
  readonly base: Base | undefined;
}

/** Each step holds a whole text. The oldest go once all have more characters than this. */
const MOST_CHARACTERS = 50_000_000;

/** The one undo history of the text and the form. */
export class History {
  readonly #steps: Record<Direction, Revision[]> = { undo: [], redo: [] };
  #run: object | undefined;

  has(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  /** @param run The same for the keys of one stretch of typing, which make one step. */
  record(before: Revision, run: object | undefined): void {
    const { undo } = this.#steps;
    if (!run || run !== this.#run) undo.push(before);
    while (undo.length * before.text.length > MOST_CHARACTERS && undo[1]) undo.shift();
    this.#run = run;
    this.#steps.redo = [];
  }

  step(direction: Direction, now: Revision): Revision | undefined {
    const next = this.#steps[direction].pop();
    if (next) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(now);
    this.#run = undefined;
    return next;
  }
}
