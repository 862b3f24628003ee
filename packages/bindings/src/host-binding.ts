import { SchemaFormElement, type ElementProperties, type SchemaSubmitDetail } from '#element';
import { same } from './plain-data.js';
import { PropertyBinding } from './property-binding.js';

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

export interface HostState {
  properties: Partial<Record<Name, unknown>>;
  value: unknown;
  /** Whether the host answers edits, so that its value has the last word. */
  controlled: boolean;
}

/** Carries a framework's props to a form, the value among them. */
export class HostBinding {
  readonly #element: SchemaFormElement;
  #state: HostState = { properties: {}, value: undefined, controlled: false };
  readonly #properties: PropertyBinding;
  /** From a change of the key until its value has come. */
  #awaitsValue = false;

  constructor(element: SchemaFormElement) {
    this.#element = element;
    this.#properties = new PropertyBinding(element, [...PROPERTIES.keys()]);
    element.unanswered = (edited) => this.#takeBack(edited);
  }

  /** Call once for each render. */
  update(state: HostState): void {
    const previous = this.#state;
    this.#state = state;
    this.#element.controlled = state.controlled;
    this.#properties.update(state.properties);
    this.#awaitsValue ||= previous.properties.recordKey !== state.properties.recordKey;
    // A late host renders again with its old value, which must not undo what was typed since.
    if (this.#awaitsValue ? previous.value === state.value : same(previous.value, state.value)) return;
    this.#awaitsValue = false;
    this.#element.value = state.value;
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
