import type { DirectiveResult } from 'lit/directive.js';
import { syncElement } from './sync-element.js';

/** Writes a box's text only when it differs, so that the caret and a composition survive every update. */
export function syncText(text: string): DirectiveResult {
  return syncElement((box: HTMLInputElement, known: string = '') => {
    // A box cleans what it is given, so a text that it has had already is not given again.
    if (box.value !== text && (text !== known || !box.matches(':focus'))) box.value = text;
    return text;
  });
}
