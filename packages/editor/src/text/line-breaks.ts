/** CodeMirror has no byte order mark, and one character for each line break. The file keeps its own. */
export class LineBreaks {
  readonly shown: string;
  readonly #mark: number;
  /** Where the shown text has a break that is two characters in the file. */
  readonly #long: number[];

  constructor(readonly text: string) {
    this.#mark = Number(text.startsWith('\uFEFF'));
    this.shown = text.slice(this.#mark).replace(/\r\n?/g, '\n');
    this.#long = [...text.matchAll(/\r\n/g)].map(({ index }, count) => index - count - this.#mark);
  }

  inFile(position: number): number {
    return position + this.#mark + this.#long.findLastIndex((at) => at < position) + 1;
  }

  inView(offset: number): number {
    const own = offset - this.#mark;
    return Math.max(
      0,
      Math.min(this.shown.length, own - this.#long.findLastIndex((at, count) => at + count < own) - 1),
    );
  }

  /** The file's text after some changes to the shown one, in their order. A new line break is like its first. */
  edited(changes: readonly [from: number, to: number, inserted: string][]): string {
    const lineBreak = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
    return changes.reduceRight(
      (text, [from, to, inserted]) =>
        text.slice(0, this.inFile(from)) + inserted.replaceAll('\n', lineBreak) + text.slice(this.inFile(to)),
      this.text,
    );
  }
}
