import type { ReactiveController, ReactiveElement } from 'lit';

/** What ends a press. The list of a native select swallows the release, so keys and edits count too. */
const RELEASES = ['mouseup', 'dragend', 'keydown', 'input'];

/** For how many milliseconds a second Enter is taken for a slip. */
const REPEAT_TIME = 500;

/**
 * Follows clicks and keys. It holds back what would shift the layout under a pressed pointer, as the click would then
 * miss its target, and tells a press that only repeats the last one.
 */
export class PressController implements ReactiveController {
  /** Set during a press. */
  waiting: (() => void)[] | undefined;
  #listening: AbortController | undefined;
  /** The click or key that is being handled. */
  #event: UIEvent | undefined;
  /** The Enter that last sent or removed something, until anything else is pressed or typed. */
  #enter: UIEvent | undefined;

  constructor(host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // Mouse events, because a touch moves the focus only after its pointer events are over.
    addEventListener('mousedown', () => (this.waiting ??= []), options);
    for (const type of RELEASES) addEventListener(type, () => this.#release(), options);
    for (const type of ['click', 'keydown', 'input'])
      addEventListener(type, (event) => this.#note(event as UIEvent), options);
  }

  /** Call before sending or removing. @returns `false` for the second click of a double click, or a quick second Enter. */
  take(): boolean {
    const event = this.#event;
    if (!isEnter(event)) return !(event && event.detail > 1);
    const last = this.#enter;
    const isRepeat = event.repeat || (last && last !== event && event.timeStamp - last.timeStamp < REPEAT_TIME);
    if (!isRepeat) this.#enter = event;
    return !isRepeat;
  }

  #note(event: UIEvent): void {
    // These follow from a press: the click that a key gives a button, and the form's own `input`.
    if (event.type === 'click' ? !event.detail : event.type === 'input' && !event.isTrusted) return;
    if (!isEnter(event)) this.#enter = undefined;
    this.#event = event;
    setTimeout(() => this.#event === event && (this.#event = undefined));
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    queueMicrotask(() => this.#release());
  }

  /** Runs `work` at the release, which is still before the click. */
  after(work: () => void): void {
    if (this.waiting) this.waiting.push(work);
    // Removing a focused control in the middle of rendering also leaves it.
    else queueMicrotask(work);
  }

  #release(): void {
    const due = this.waiting;
    this.waiting = undefined;
    due?.forEach((work) => work());
  }
}

function isEnter(event: Event | undefined): event is KeyboardEvent {
  return (event as KeyboardEvent | undefined)?.key === 'Enter';
}
