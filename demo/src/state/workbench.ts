import type { JsonPatch } from 'schema-form/core';
import { formSource, type FormSource } from '../schema/form-source.js';
import { toText } from '../text/to-text.js';
import { DOCUMENT_NAMES, EMPTY_DRAFT, type DocumentName, type Draft } from './documents.js';
import { readDocument } from './read-document.js';
import { NO_TEXT, readValueText } from './value-text.js';

export type Direction = 'undo' | 'redo';

export interface Notice {
  text: string;
  isError?: boolean;
  /** For what is only true of the texts as they are now, such as that they are saved. */
  endsWithEdit?: boolean;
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
  /** Each edit in the form is written into this, so taking one back brings its comments back too. */
  #valueText = NO_TEXT;
  #source: { inputs: unknown[]; source: FormSource } | undefined;

  /** The same object until the schema, its references or the picked body change. */
  get source(): FormSource {
    const inputs = [this.good.schema, this.good.schemas, this.draft.body] as const;
    if (!this.#source?.inputs.every((input, index) => input === inputs[index]))
      this.#source = { inputs: [...inputs], source: formSource(...inputs) };
    return this.#source.source;
  }

  get mode(): FormSource['mode'] {
    const { mode } = this.draft;
    return mode === 'form' || mode === 'document' ? mode : this.source.mode;
  }

  can(direction: Direction): boolean {
    return this.#history[direction].length > 0;
  }

  /** Keeps a text at once. It takes effect with `read`. */
  type(name: DocumentName, text: string): void {
    this.draft = { ...this.draft, [name]: text };
    this.#unread.add(name);
    this.#edited();
  }

  /** Hands the form what has been typed and can be read. */
  read(): void {
    if (this.#unread.size > 0) {
      this.#earlierSchema = this.#unread.size === 1 && this.#unread.has('schema') ? this.good.schema : undefined;
    }
    if (this.#unread.has('schemas')) this.#unread.add('schema');
    for (const name of DOCUMENT_NAMES.filter((name) => this.#unread.has(name))) {
      try {
        const json =
          name === 'value'
            ? (this.#valueText = readValueText(this.draft)).value
            : readDocument(name, this.draft[name], this.good.schemas);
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
  takeValue(value: unknown, patch?: JsonPatch): void {
    this.good.value = value;
    this.draft = { ...this.draft, value: this.#write(value, patch) };
    this.#unread.delete('value');
    delete this.problems.value;
    this.#edited();
  }

  /** Writes in the defaults that the form has filled, unless they would change a file or half-typed text, or are an old schema's. */
  takeDefaults(value: unknown): void {
    const isSettled = !this.problems.value && !this.problems.schema && !this.#unread.has('value');
    if (isSettled && !this.draft.fileName && JSON.stringify(value) !== JSON.stringify(this.good.value))
      this.takeValue(value);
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

  setMode(mode: string): void {
    this.#apply({ mode });
  }

  /** Shows another body of an OpenAPI document. What was entered for the last one goes, unless it is a file. */
  pickBody(body: string): void {
    this.replace({ body, errors: '', ...(this.draft.fileName ? {} : { value: '', original: '' }) });
  }

  notify(notice: Notice | undefined): void {
    this.notice = notice;
    this.#changed();
  }

  #write(value: unknown, patch?: JsonPatch): string {
    try {
      return this.#valueText.write(value, patch);
    } catch (error) {
      const text = `${(error as Error).message}. The value is written as plain JSON, without the comments.`;
      this.notice = { text, isError: true };
      return toText(value);
    }
  }

  #apply(changes: Partial<Draft>): void {
    this.draft = { ...this.draft, ...changes };
    for (const name of DOCUMENT_NAMES.filter((name) => name in changes)) {
      this.#unread.add(name);
      // If the new text is half-typed, the old one's content is no stand-in for it.
      if (name !== 'schema') delete this.good[name];
    }
    if ('value' in changes) {
      this.loads++;
      this.#valueText = NO_TEXT;
    }
    this.read();
  }

  #edited(): void {
    if (this.notice?.endsWithEdit) this.notice = undefined;
    this.#changed();
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
