/** Finds the options for what is typed. Only the newest call counts; the signal ends the others. */
export type Search<T> = (query: string, signal: AbortSignal) => readonly T[] | Promise<readonly T[]>;

/** The state of a combobox's list: what was found, which part of it is rendered, and where the keyboard is. */
export class OptionList<T> {
  status: 'closed' | 'searching' | 'failed' | 'found' = 'closed';
  options: readonly T[] = [];
  active = -1;
  /** The index of the first option that is rendered. */
  start = 0;
  /** How many options are in the DOM at a time. */
  windowSize = Infinity;
  #searching: AbortController | undefined;

  constructor(private readonly changed: () => void) {}

  get isOpen(): boolean {
    return this.status !== 'closed';
  }

  /** Open, and not waiting for a failed search to be tried again. */
  get isUsable(): boolean {
    return this.isOpen && this.status !== 'failed';
  }

  get rendered(): readonly T[] {
    return this.options.slice(this.start, this.start + this.windowSize);
  }

  /** @param isActive Finds the option to begin at. */
  async open(search: Search<T>, query: string, isActive?: (option: T) => boolean): Promise<void> {
    this.#searching?.abort();
    const { signal } = (this.#searching = new AbortController());
    let found: ReturnType<Search<T>> | undefined;
    try {
      found = search(query, signal);
      if (!Array.isArray(found)) {
        Object.assign(this, { status: 'searching', active: -1 });
        this.changed();
        found = await found;
      }
    } catch {
      found = undefined;
    }
    if (signal.aborted) return;
    this.status = found ? 'found' : 'failed';
    this.options = (found ?? []) as readonly T[];
    this.start = 0;
    this.#activate(isActive ? this.options.findIndex(isActive) : -1);
  }

  close(): void {
    this.#searching?.abort();
    Object.assign(this, { status: 'closed', options: [], active: -1 });
    this.changed();
  }

  /** Only a single step can go round at the ends. A longer one stops there. */
  step(by: number, goesRound = false): void {
    const { length } = this.options;
    if (length === 0) return;
    const next = goesRound && this.active < 0 && by < 0 ? length - 1 : this.active + by;
    this.#activate(
      goesRound && Math.abs(by) === 1 ? (next + length) % length : Math.max(0, Math.min(length - 1, next)),
    );
  }

  /** Renders the options further down or up, as the list is scrolled. */
  slide(direction: 1 | -1): void {
    const before = this.start;
    this.#startAt(before + (direction * this.windowSize) / 4);
    if (this.start === before) return;
    if (!this.#isRendered(this.active)) this.active = -1;
    this.changed();
  }

  #activate(index: number): void {
    this.active = index;
    if (index >= 0 && !this.#isRendered(index)) this.#startAt(index - this.windowSize / 2);
    this.changed();
  }

  #isRendered(index: number): boolean {
    return index >= this.start && index < this.start + this.windowSize;
  }

  #startAt(index: number): void {
    this.start = Math.max(0, Math.min(this.options.length - this.windowSize, index));
  }
}
