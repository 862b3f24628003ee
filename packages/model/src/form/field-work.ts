import { fieldsByOrigin, type Field } from '../fields/field.js';
import type { Origin } from '../parts/part.js';
import type { Store } from './store.js';

/** What widgets do for their fields: the signals that end it, and the promises that the form waits for. */
export class FieldWork {
  readonly #controllers = new Map<Origin, AbortController>();
  readonly #promises = new Map<object, Origin>();

  constructor(private readonly store: Store) {}

  /** The fields that the form waits for. */
  get fields(): Field[] {
    return [...this.#promises.values()].flatMap((origin) => this.#fieldOf(origin) ?? []);
  }

  signalOf(origin: Origin): AbortSignal {
    if (!this.#fieldOf(origin)) return AbortSignal.abort();
    if (!this.#controllers.has(origin)) this.#controllers.set(origin, new AbortController());
    return this.#controllers.get(origin)!.signal;
  }

  waitFor(origin: Origin, promise: PromiseLike<unknown>): void {
    const key = {};
    const end = () => this.store.transact(() => this.#promises.delete(key));
    this.store.transact(() => this.#promises.set(key, origin));
    // A step later than the widget's own handlers, which write the result.
    void Promise.allSettled([promise]).then(end);
  }

  /** Forgets the work of the fields that have left, or with `all` that of every field. @returns What to abort. */
  takeEnded(all = false): AbortController[] {
    for (const [key, origin] of this.#promises) if (all || !this.#fieldOf(origin)) this.#promises.delete(key);
    const ended = [...this.#controllers].filter(([origin]) => all || !this.#fieldOf(origin));
    for (const [origin] of ended) this.#controllers.delete(origin);
    return ended.map(([, controller]) => controller);
  }

  #fieldOf(origin: Origin): Field | undefined {
    const field = fieldsByOrigin.get(origin);
    return field?.part.origin === origin && this.store.snapshots.isShown(field) ? field : undefined;
  }
}
