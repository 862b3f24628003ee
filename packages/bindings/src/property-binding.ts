import { copy, same } from './plain-data.js';

/** A new function in one of these would make the element load or compile again. */
const CALLED_BACK: string[] = ['loadSchema', 'formats', 'keywords', 'sources'];

/** Each render makes new functions and patterns from the same source text. */
function sameSource(a: unknown, b: unknown): boolean {
  return [a, b].every((code) => typeof code === 'function' || code instanceof RegExp) && String(a) === String(b);
}

function isSameProp(name: string, a: unknown, b: unknown): boolean {
  // The order of a schema's properties is that of its fields.
  return same(a, b, CALLED_BACK.includes(name) ? sameSource : undefined, /schema/i.test(name));
}

/**
 * Carries a framework's props to an element. A framework hands over all props on each render, and what is written
 * inline is a new object each time, so this passes on only what has really changed.
 */
export class PropertyBinding {
  #properties: Record<string, unknown> = {};
  /** What the element had before a prop set it, for when the prop goes. */
  readonly #initial = new Map<string, unknown>();
  /** Props that were the same object on the last two renders: the host keeps them, so a new one is meant as new. */
  readonly #kept = new Set<string>();

  constructor(
    private readonly element: HTMLElement,
    private readonly names: readonly string[],
  ) {
    // A submit clears the server errors, and the server may well answer with the same ones again.
    element.addEventListener('sf-submit', () => this.#kept.add('errors'));
  }

  /** Call once for each render. */
  update(properties: Record<string, unknown>): void {
    const previous = this.#properties;
    this.#properties = properties;
    for (const name of this.names) {
      const [before, now] = [previous[name], properties[name]];
      if (now === before) this.#kept.add(name);
      // The form tells records apart by their identity, and compares their content itself.
      else if (this.#kept.delete(name) || name === 'saved' || !isSameProp(name, before, now)) this.#assign(name, now);
    }
  }

  #assign(name: string, value: unknown): void {
    if (!this.#initial.has(name)) this.#initial.set(name, Reflect.get(this.element, name));
    const assigned = CALLED_BACK.includes(name) ? this.#callingNewest(name, value) : value;
    Reflect.set(this.element, name, assigned === undefined ? this.#initial.get(name) : assigned);
  }

  /** Puts in each function's place one that calls whichever the newest render has there. */
  #callingNewest(name: string, value: unknown): unknown {
    return copy(value, (leaf, keys) => {
      if (typeof leaf !== 'function') return leaf;
      const path = [name, ...keys];
      return (...args: unknown[]): unknown => {
        let owner: unknown;
        let newest: unknown = this.#properties;
        for (const key of path) [owner, newest] = [newest, Object(newest)[key]];
        return Reflect.apply(typeof newest === 'function' ? newest : leaf, owner, args);
      };
    });
  }
}
