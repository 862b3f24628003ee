import { toText } from '../text/to-text.js';
import { DOCUMENT_NAMES, EMPTY_DRAFT, type DocumentName, type Draft } from './documents.js';
import { readDocument } from './read-document.js';

export type Direction = 'undo' | 'redo';

export interface Notice {
  text: string;
  isError?: boolean;
}

/** The texts in the editors, and what the form last got from each. Fires `change`. */
export class Workbench extends EventTarget {
  draft: Draft = EMPTY_DRAFT;
  /** Each text as it was when it last could be read. A half-typed one changes nothing here. */
  readonly good: Partial<Record<DocumentName, unknown>> = {};
  readonly problems: Partial<Record<DocumentName, Error>> = {};
  /** Counts the times that the form is to start afresh from `good.value`. */
  loads = 0;
  notice: Notice | undefined;
  /** The drafts that examples, files and links have replaced, and those that `undo` has. */
  readonly #history: Record<Direction, Draft[]> = { undo: [], redo: [] };
  readonly #unread = new Set<DocumentName>();
  /** Set while the last change was to the schema alone. */
  #earlierSchema: unknown;

  can(direction: Direction): boolean {
    return this.#history[direction].length > 0;
  }

  /** Keeps a text at once. It takes effect with `read`. */
  type(name: DocumentName, text: string): void {
    this.draft = { ...this.draft, [name]: text };
    this.#unread.add(name);
    this.#changed();
  }

  /** Hands the form what has been typed and can be read. */
  read(): void {
    if (this.#unread.size > 0) {
      this.#earlierSchema = this.#unread.size === 1 && this.#unread.has('schema') ? this.good.schema : undefined;
    }
    for (const name of this.#unread) {
      try {
        const json = readDocument(name, this.draft[name]);
        if (name === 'value') this.loads++;
        this.good[name] = json;
        delete this.problems[name];
      } catch (error) {
        this.problems[name] = error as Error;
      }
    }
    this.#unread.clear();
    this.#changed();
  }

  /** Goes back to the schema before, for one that was typed and compiles, but is past a limit of the form. */
  refuseSchema(error: Error): void {
    if (this.#earlierSchema === undefined) return;
    this.problems.schema = error;
    this.good.schema = this.#earlierSchema;
    this.#earlierSchema = undefined;
    this.#changed();
  }

  /** Writes an edit made in the form into the value's editor. */
  takeValue(value: unknown): void {
    this.good.value = value;
    this.draft = { ...this.draft, value: toText(value) };
    this.#unread.delete('value');
    delete this.problems.value;
    this.#changed();
  }

  /** Writes in the defaults that the form has filled, unless they would overwrite half-typed text or are an old schema's. */
  takeDefaults(value: unknown): void {
    const isSettled = !this.problems.value && !this.problems.schema && !this.#unread.has('value');
    if (isSettled && JSON.stringify(value) !== JSON.stringify(this.good.value)) this.takeValue(value);
  }

  /** Replaces texts in a way that can be undone. */
  replace(changes: Partial<Draft>, notice?: string): void {
    if (this.draft !== EMPTY_DRAFT) this.#history.undo.push(this.draft);
    this.notice = notice === undefined ? undefined : { text: notice };
    this.#apply(changes);
  }

  /** Each direction keeps what it takes away for the other, so no draft is ever dropped. */
  step(direction: Direction): void {
    const draft = this.#history[direction].pop();
    if (!draft) return;
    this.#history[direction === 'undo' ? 'redo' : 'undo'].push(this.draft);
    this.notice = undefined;
    this.#apply(draft);
  }

  /** Sets an answer of the server, which needs no undo. */
  setErrors(text: string): void {
    this.#apply({ errors: text });
  }

  setLanguage(lang: string): void {
    this.#apply({ lang });
  }

  notify(notice: Notice | undefined): void {
    this.notice = notice;
    this.#changed();
  }

  #apply(changes: Partial<Draft>): void {
    this.draft = { ...this.draft, ...changes };
    for (const name of DOCUMENT_NAMES.filter((name) => name in changes)) {
      this.#unread.add(name);
      // If the new text is half-typed, the old one's content is no stand-in for it.
      if (name !== 'schema') delete this.good[name];
    }
    if ('value' in changes) this.loads++;
    this.read();
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
