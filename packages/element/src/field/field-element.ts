import { LitElement } from 'lit';
import type { Field } from '../model.js';
import type { View } from '../view.js';
import { Binding } from './binding.js';
import { Chunks, drawnChildren } from './chunks.js';
import { drawFrame } from './frame.js';
import { withStates } from './with-states.js';

const elements = new WeakMap<Field, FieldElement>();

/** The wrapper of one field. It renders into the form's one root, and only when its field has changed. */
export class FieldElement extends LitElement {
  view!: View;
  field!: Field;
  #chunks: Chunks | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    // Drawing at once has the whole form there when the update that made it ends.
    this.performUpdate();
  }

  redraw(): void {
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): unknown {
    const { field, view } = this;
    const binding = new Binding(view, field);
    const { control, frame } = binding;
    const isGroup = field.kind === 'object' || field.kind === 'list';
    const build = control ? (binding.isFieldset ? 'simple' : 'leaf') : 'nest';
    this.setAttribute('data-pointer', field.pointer);
    this.setAttribute('part', withStates(isGroup ? 'group' : 'field', binding));
    this.className = `sf-${build} sf-${field.role} sf-${control ?? field.kind} ${field.ui.classNames ?? ''}`;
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

export function fieldAround(element: Element): Field | undefined {
  return element.closest<FieldElement>('[data-pointer]')?.field;
}
