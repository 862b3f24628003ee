/** A fault at a known place in a text. */
export class TextError extends Error {
  constructor(
    reason: string,
    text: string,
    readonly offset: number,
  ) {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    super(`Line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${reason}`);
  }
}
