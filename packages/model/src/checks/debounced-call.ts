import { equal, readFrom, type Json, type Place } from '#validator';
import type { SourceContext } from './source.js';

/** How long typing must pause before a source is asked, in milliseconds. */
export const DEBOUNCE = 250;

/** One call of a source: debounced, cancelable, and aware of what the source has read of the form's value. */
export class DebouncedCall<T> {
  state: 'pending' | 'answered' | 'failed' = 'pending';
  answer: T | undefined;
  readonly #reads = new Map<string, Json | undefined>();
  readonly #abort = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /**
   * @param settled Is never called after `cancel`.
   * @param name What the warning of a failure calls it.
   */
  constructor(
    private place: Place,
    private readonly pointer: string,
    private readonly ask: (context: SourceContext) => T | PromiseLike<T>,
    private readonly settled: () => void,
    private readonly name = `the source for "${pointer}"`,
  ) {
    this.#timer = setTimeout(() => this.flush(), DEBOUNCE);
  }

  /** Moves on to a newer value of the form. @returns Whether all that the source has read is the same in it. */
  holdsAt(place: Place): boolean {
    this.place = place;
    return [...this.#reads].every(([pointer, value]) => equal(readFrom(place, pointer), value));
  }

  /** Asks now, if it has not yet. */
  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    void this.#run();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.state === 'pending') this.#abort.abort();
  }

  async #run(): Promise<void> {
    const { signal } = this.#abort;
    const read = (pointer: string) => {
      const value = readFrom(this.place, pointer);
      if (!this.#reads.has(pointer)) this.#reads.set(pointer, value);
      return value;
    };
    const context = {
      signal,
      pointer: this.pointer,
      read,
      get formValue() {
        return read('');
      },
    };
    // Through a promise, so that a source which throws or answers at once settles later like any other.
    const outcome = await new Promise<T>((resolve) => resolve(this.ask(context))).then(
      (answer) => ({ state: 'answered', answer }),
      (error: unknown) => ({ state: 'failed', error }),
    );
    if (signal.aborted) return;
    // The user is told that it failed, and the developer why.
    if ('error' in outcome) console.warn(`schema-form: ${this.name} failed.`, outcome.error);
    Object.assign(this, outcome);
    this.settled();
  }
}
