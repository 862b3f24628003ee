import { SchemaFormElement, type ElementProperties, type SchemaSubmitDetail } from '#element';
import { copy, same } from './plain-data.js';

/** Those that a wrapper sets by rules of its own. */
const UNBOUND = ['value', 'controlled', 'lightDom'] as const;

/** The element's properties that a framework's component takes as props, the value aside. */
export type FormProperties = Partial<Omit<ElementProperties, (typeof UNBOUND)[number]>>;
type Name = keyof FormProperties;

/** Each of them with the type that its attribute has. */
export const PROPERTIES = new Map(
  [...SchemaFormElement.elementProperties, ['lang', {}] as const]
    .filter(([name]) => !(UNBOUND as readonly unknown[]).includes(name))
    .map(([name, options]) => [name as Name, (options as { type?: unknown }).type]),
);

/** What the element gives a submit handler beside the value. */
export type SubmitEventOf<T> = CustomEvent<SchemaSubmitDetail<T>>;

/** Keeps the form busy if a submit handler has returned a promise. What that resolves to is not meant as errors. */
export function awaitHandler({ detail }: SubmitEventOf<unknown>, result: unknown): void {
  if (typeof Object(result).then === 'function') detail.respondWith(Promise.resolve(result).then(() => {}));
}

/** A new function in one of these would make the element load or compile again. */
const CALLED_BACK: Name[] = ['loadSchema', 'formats', 'keywords', 'sources'];

/** Each render makes new functions and patterns from the same source text. */
function sameSource(a: unknown, b: unknown): boolean {
  return [a, b].every((code) => typeof code === 'function' || code instanceof RegExp) && String(a) === String(b);
}

function isSameProp(name: Name, a: unknown, b: unknown): boolean {
  // The order of a schema's properties is that of its fields.
  return same(a, b, CALLED_BACK.includes(name) ? sameSource : undefined, /schema/i.test(name));
}

export interface HostState {
  properties: Partial<Record<Name, unknown>>;
  value: unknown;
  /** Whether the host answers edits, so that its value has the last word. */
  controlled: boolean;
}

/**
 * Carries a framework's props to the element. A framework hands over all props on each render, and what is written
 * inline is a new object each time, so this passes on only what has really changed.
 */
export class HostBinding {
  readonly #element: SchemaFormElement;
  #state: HostState = { properties: {}, value: undefined, controlled: false };
  /** What the element had before a prop set it, for when the prop goes. */
  readonly #initial = new Map<Name, unknown>();
  /** Props that were the same object on the last two renders: the host keeps them, so a new one is meant as new. */
  readonly #kept = new Set<Name>();
  /** From a change of the key until its value has come. */
  #awaitsValue = false;

  constructor(element: SchemaFormElement) {
    this.#element = element;
    element.unanswered = (edited) => this.#takeBack(edited);
    // A submit clears the server errors, and the server may well answer with the same ones again.
    element.addEventListener('sf-submit', () => this.#kept.add('errors'));
  }

  /** Call once for each render. */
  update(state: HostState): void {
    const previous = this.#state;
    this.#state = state;
    this.#element.controlled = state.controlled;
    for (const name of PROPERTIES.keys()) {
      const [before, now] = [previous.properties[name], state.properties[name]];
      if (now === before) this.#kept.add(name);
      // The form tells records apart by their identity, and compares their content itself.
      else if (this.#kept.delete(name) || name === 'saved' || !isSameProp(name, before, now)) this.#assign(name, now);
    }
    this.#awaitsValue ||= previous.properties.recordKey !== state.properties.recordKey;
    // A late host renders again with its old value, which must not undo what was typed since.
    if (this.#awaitsValue ? previous.value === state.value : same(previous.value, state.value)) return;
    this.#awaitsValue = false;
    this.#element.value = state.value;
  }

  #assign(name: Name, value: unknown): void {
    if (!this.#initial.has(name)) this.#initial.set(name, Reflect.get(this.#element, name));
    const assigned = CALLED_BACK.includes(name) ? this.#callingNewest(name, value) : value;
    Reflect.set(this.#element, name, assigned === undefined ? this.#initial.get(name) : assigned);
  }

  /** Puts in each function's place one that calls whichever the newest render has there. */
  #callingNewest(name: Name, value: unknown): unknown {
    return copy(value, (leaf, keys) => {
      if (typeof leaf !== 'function') return leaf;
      const path = [name, ...keys];
      return (...args: unknown[]): unknown => {
        let owner: unknown;
        let newest: unknown = this.#state.properties;
        for (const key of path) [owner, newest] = [newest, Object(newest)[key]];
        return Reflect.apply(typeof newest === 'function' ? newest : leaf, owner, args);
      };
    });
  }

  /** Without records, only time tells a host that refuses an edit from one that is late with it. */
  #takeBack(edited: unknown): void {
    const element = this.#element;
    const { controlled, value } = this.#state;
    const isRefused = controlled && value !== undefined && element.value === edited && !same(value, edited);
    if (!isRefused || !element.isConnected) return;
    // A host that trims keeps its old value for a typed space, which a load would take from the input.
    if (element.matches(':focus-within')) element.setValue('', value);
    else element.load(value);
  }
}
