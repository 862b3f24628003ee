/** A text as an editor holds it: with no byte-order mark, and `\n` for each line break. */
export function toEditorText(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
