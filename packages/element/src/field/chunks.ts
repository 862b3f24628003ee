import type { Field } from '../model.js';
import type { View } from '../view.js';
import { drawField } from './field-element.js';

/** About how many controls the browser may skip as one while they are off screen. */
const CHUNK_SIZE = 32;

/** A tag property has no element: its parent's picker is its control. */
export function drawnChildren({ pickers, children }: Field): readonly Field[] {
  return pickers.length > 0 ? children.filter((child) => !child.isTag) : children;
}

/**
 * Keeps the elements of a field's children in order, in groups with `content-visibility: auto`.
 * An element that stays where it is relative to the others is never moved, as that would take its focus.
 */
export class Chunks {
  readonly #container = Object.assign(document.createElement('div'), { className: 'sf-children' });
  #drawn: readonly Field[] = [];

  /** @param size `Infinity` keeps all in one group, as a grid needs them. */
  constructor(private readonly size = CHUNK_SIZE) {}

  draw(view: View, fields: readonly Field[]): HTMLElement {
    if (fields !== this.#drawn) this.#arrange(view, fields);
    this.#drawn = fields;
    return this.#container;
  }

  #arrange(view: View, fields: readonly Field[]): void {
    const container = this.#container;
    const wanted = new Set(fields);
    for (const field of this.#drawn) {
      const element = drawField(view, field);
      // Another section may have taken it already.
      if (!wanted.has(field) && container.contains(element)) element.remove();
    }
    const standing = this.#drawn.filter((field) => wanted.has(field));
    const placed = new Set<Field>();
    let next = 0;
    let previous: Element | undefined;
    let weight = 0;
    for (const field of fields) {
      while (placed.has(standing[next]!)) next++;
      const element = drawField(view, field);
      // Of two that change places, the one without the focus gives way.
      if (standing[next] !== field && element.matches(':focus-within')) next = Math.max(next, standing.indexOf(field));
      if (standing[next] !== field) {
        const isAtEnd = next >= standing.length;
        if (previous && !(isAtEnd && weight >= this.size)) previous.after(element);
        else if (!previous && container.firstElementChild) container.firstElementChild.prepend(element);
        else container.appendChild(document.createElement('div')).append(element);
      }
      weight = (previous?.parentNode === element.parentNode ? weight : 0) + Math.max(1, field.children.length);
      placed.add(field);
      previous = element;
    }
    for (const chunk of [...container.children]) if (!chunk.firstChild) chunk.remove();
    container.classList.toggle('sf-long', container.childElementCount > 1);
  }
}
