import { DOCUMENT_NAMES, DOCUMENTS, type DocumentName, type Draft } from '../state/documents.js';
import type { Workbench } from '../state/workbench.js';
import { guessDocument } from './guess-document.js';
import { readFile } from './read-file.js';

/** Puts files into the editors. If one of them cannot be read, none is opened. */
export class FileOpener {
  /** The documents that came from files since the last schema did. */
  #awaitingSchema = new Set<DocumentName>();

  constructor(private readonly bench: Workbench) {}

  /** @returns The documents that were replaced. */
  async open(files: File[], target?: DocumentName): Promise<DocumentName[]> {
    const texts: Partial<Draft> = {};
    const names = new Map<DocumentName, string>();
    try {
      for (const file of files) {
        const { json, text } = await readFile(file);
        const name = target ?? guessDocument(file.name, json);
        if (names.has(name))
          throw new Error(
            `${names.get(name)} and ${file.name} both look like the ${DOCUMENTS[name]}. Open one at a time.`,
          );
        names.set(name, file.name);
        texts[name] = text;
      }
    } catch (error) {
      this.bench.notify({ text: (error as Error).message, isError: true });
      return [];
    }
    const opened = [...names].map(([name, file]) => `${file} as the ${DOCUMENTS[name]}`);
    const cleared = names.has('schema') ? this.#withoutOldForm() : {};
    if (names.size > 0)
      this.bench.replace({ ...cleared, ...texts }, `Opened ${new Intl.ListFormat('en').format(opened)}.`);
    this.#awaitingSchema = new Set(names.has('schema') ? [] : [...this.#awaitingSchema, ...names.keys()]);
    return [...names.keys()];
  }

  /** What belongs to the old schema goes with it. A file that was opened just before is meant for the new one. */
  #withoutOldForm(): Partial<Draft> {
    const stale = DOCUMENT_NAMES.filter((name) => !this.#awaitingSchema.has(name));
    return { example: '', ...Object.fromEntries(stale.map((name) => [name, ''])) };
  }
}
