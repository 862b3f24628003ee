import { render, type RootPart } from 'lit';
import type { Field } from '../model.js';
import type { View } from '../view.js';
import { Binding } from './binding.js';
import { Chunks, drawnChildren } from './chunks.js';
import { drawFrame } from './frame.js';
import { withStates } from './with-states.js';

// The entry points import in Node too, which has no DOM.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;
const elements = new WeakMap<Field, FieldElement>();

/**
 * The wrapper of one field. It renders into the form's one root, and only when its field has changed.
 * It is no `LitElement`, whose promises and maps would add up in a form of thousands.
 */
export class FieldElement extends Base {
  view!: View;
  field!: Field;
  /** Whether the field has changed since it was drawn. */
  isStale = true;
  #chunks: Chunks | undefined;
  #content: RootPart | undefined;

  connectedCallback(): void {
    this.#content?.setConnected(true);
    // Drawing at once has the whole form there when the update that made it ends.
    if (this.isStale) this.redraw();
  }

  disconnectedCallback(): void {
    this.#content?.setConnected(false);
  }

  redraw(): void {
    this.isStale = !this.isConnected;
    if (!this.isStale) this.#content = render(this.#draw(), this);
  }

  #draw(): unknown {
    const { field, view } = this;
    view.form.drawn(field);
    const binding = new Binding(view, field);
    const { control, frame } = binding;
    const isGroup = field.kind === 'object' || field.kind === 'list';
    const build = control ? (binding.isFieldset ? 'simple' : 'leaf') : 'nest';
    const mark = (name: string, value: string) => this.getAttribute(name) === value || this.setAttribute(name, value);
    mark('data-pointer', field.pointer);
    mark('part', withStates(isGroup ? 'group' : 'field', binding));
    mark('class', `sf-${build} sf-${field.role} sf-${control ?? field.kind} ${field.ui.classNames ?? ''}`);
    this.#chunks = control || frame || field.children.length === 0 ? undefined : (this.#chunks ?? new Chunks());
    return frame && !control ? frame(binding) : drawFrame(binding, this.#chunks?.draw(view, drawnChildren(field)));
  }
}

let tag: string | undefined;

/** Another copy of this library on the page may have taken the name for a class of its own. */
function register(): string {
  let name = 'sf-field';
  for (let copy = 2; customElements.get(name); copy++) name = `sf-field-${copy}`;
  customElements.define(name, FieldElement);
  return name;
}

/** The element of a field, which is the same one wherever the field moves. */
export function drawField(view: View, field: Field): FieldElement {
  let element = elements.get(field);
  if (!element) {
    const created = Object.assign(document.createElement((tag ??= register())) as FieldElement, { view, field });
    field.listener = () => created.redraw();
    elements.set(field, (element = created));
  }
  return element;
}

export function elementOf(field: Field): FieldElement | undefined {
  const element = elements.get(field);
  return element?.isConnected ? element : undefined;
}

export function wrapperAround(target: EventTarget | null): FieldElement | null {
  return (target as Element).closest<FieldElement>('[data-pointer]');
}

export function fieldAround(element: Element): Field | undefined {
  return wrapperAround(element)?.field;
}
