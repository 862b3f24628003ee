const SHORT_LINE = 76;

/** Indented JSON, with each short list or object of plain values on one line. */
export function toText(json: unknown): string {
  const indented = JSON.stringify(json, null, 2) ?? '';
  // A string holds no real line break, so these are the innermost brackets.
  return indented.replace(/[[{]\n(?:.*[^[{\n]\n){1,20}? *[\]}]/g, (block, offset: number) => {
    const joined = block.replace(/\n */g, ' ');
    const line = joined.startsWith('[') ? `[${joined.slice(2, -2)}]` : joined;
    const column = offset - indented.lastIndexOf('\n', offset);
    return offset > 0 && column + line.length <= SHORT_LINE ? line : block;
  });
}
