import type { DirectiveResult } from 'lit/directive.js';
import { syncElement } from './sync-element.js';

/** The text that each box was last drawn with. */
export const drawnTexts = new WeakMap<EventTarget, string>();

/** Writes a box's text only when it differs, so that the caret and a composition survive every update. */
export function syncText(text: string): DirectiveResult {
  return syncElement((box: HTMLInputElement) => {
    const known = drawnTexts.get(box) ?? '';
    // A box cleans what it is given, so a text that it has had already is not given again.
    if (box.value !== text && (text !== known || !box.matches(':focus'))) box.value = text;
    drawnTexts.set(box, text);
  });
}
