import type { Field } from '../model.js';
import type { View } from '../view.js';
import { drawField } from './field-element.js';

/** About how many controls the browser may skip as one while they are off screen. */
const CHUNK_SIZE = 32;

/**
 * Keeps the elements of a field's children in order, in groups with `content-visibility: auto`.
 * An element that stays where it is relative to the others is never moved, as that would take its focus.
 */
export class Chunks {
  readonly #container = Object.assign(document.createElement('div'), { className: 'sf-children' });
  #drawn: readonly Field[] = [];

  draw(view: View, field: Field): HTMLElement {
    const fields = field.pickers.length > 0 ? field.children.filter((child) => !child.isTag) : field.children;
    if (fields !== this.#drawn) this.#arrange(view, fields);
    this.#drawn = fields;
    return this.#container;
  }

  #arrange(view: View, fields: readonly Field[]): void {
    const container = this.#container;
    const wanted = new Set(fields);
    for (const field of this.#drawn) if (!wanted.has(field)) drawField(view, field).remove();
    const standing = this.#drawn.filter((field) => wanted.has(field));
    const placed = new Set<Field>();
    let next = 0;
    let previous: Element | undefined;
    let weight = 0;
    for (const field of fields) {
      while (placed.has(standing[next]!)) next++;
      const element = drawField(view, field);
      // Of two that change places, the one without the focus gives way.
      const keepsPlace = standing[next] === field || (element.isConnected && element.matches(':focus-within'));
      if (!keepsPlace) {
        const isAtEnd = next >= standing.length;
        if (previous && !(isAtEnd && weight >= CHUNK_SIZE)) previous.after(element);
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
