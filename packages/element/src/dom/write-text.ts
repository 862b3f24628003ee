/** The text that each input was last rendered with. */
export const renderedTexts = new WeakMap<EventTarget, string>();

const NOT_LETTERS = /[^\p{L}\p{N}]/gu;

/** Only when it differs, so that the caret and a composition survive every update. */
export function writeText(input: HTMLInputElement, text: string): void {
  const { value } = input;
  const known = renderedTexts.get(input) ?? '';
  renderedTexts.set(input, text);
  if (value === text) return;
  if (!input.isConnected || !input.matches(':focus')) return void (input.value = text);
  // An input cleans what it is given, so a text that it has had already is not given again.
  if (text === known) return;
  const caret = input.selectionEnd;
  input.value = text;
  if (caret !== null && caret < value.length) input.selectionStart = input.selectionEnd = moveCaret(value, caret, text);
}

/** The place in a new text that is after the same character as the caret in the old one. */
function moveCaret(before: string, caret: number, after: string): number {
  const letters = (text: string) => text.replace(NOT_LETTERS, '').toUpperCase();

  if (after.startsWith(before.slice(0, caret))) return caret;
  if (letters(before) !== letters(after)) return Math.max(0, after.length - (before.length - caret));
  // Only spaces, punctuation and capitals differ.
  let position = 0;
  for (let left = letters(before.slice(0, caret)).length; left > 0 && position < after.length; position++)
    left -= letters(after[position]!).length;
  return position;
}
