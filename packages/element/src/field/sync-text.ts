import { noChange } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

class SyncText extends Directive {
  #known = '';

  override render(_text: string): unknown {
    return noChange;
  }

  override update(part: ElementPart, [text]: [string]): unknown {
    const box = part.element as HTMLInputElement;
    // A box cleans what it is given, so a text that it has had already is not given again.
    const isRewritten = text !== this.#known || !box.matches(':focus');
    if (box.value !== text && isRewritten) box.value = text;
    this.#known = text;
    return noChange;
  }
}

/** Writes a box's text only when it differs, so that the caret and a composition survive every update. */
export const syncText = directive(SyncText);
