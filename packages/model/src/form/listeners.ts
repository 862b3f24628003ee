/** A form's subscribers, and the calls to its host that are due. One that throws or edits does not disturb the others. */
export class Listeners {
  readonly #subscribers = new Set<() => void>();
  readonly #calls: (() => void)[] = [];
  #isCalling = false;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#subscribers.add(listener);
    return () => void this.#subscribers.delete(listener);
  };

  queue(call: () => void): void {
    this.#calls.push(call);
  }

  /** The calls that a listener's own edit causes wait for their turn, so the host hears of all edits in order. */
  notify(hasChanged: boolean): void {
    if (hasChanged) [...this.#subscribers].forEach(guarded);
    if (this.#isCalling) return;
    this.#isCalling = true;
    for (let call; (call = this.#calls.shift());) guarded(call);
    this.#isCalling = false;
  }
}

function guarded(listener: () => void): void {
  try {
    listener();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}
