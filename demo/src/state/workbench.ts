import { formSource, type FormSource } from '../schema/form-source.js';
import { membersOf } from '../text/members-of.js';
import { DOCUMENT_NAMES, EMPTY_DRAFT, valueIn, type DocumentName, type Draft } from './documents.js';
import { readDocument } from './read-document.js';

export type Direction = 'undo' | 'redo';

export interface Notice {
  text: string;
  isError?: boolean;
  /** For what is only true of the texts as they are now, such as that they are saved. */
  endsWithEdit?: boolean;
  /** An offer to do otherwise. */
  action?: { label: string; run(): void };
}

/** The texts in the editors, and what the form last got from each. Fires `change`. */
export class Workbench extends EventTarget {
  draft: Draft = EMPTY_DRAFT;
  /** Each text as it was when it last could be read, but for the value, which is the editor's. */
  readonly good: Partial<Record<DocumentName, unknown>> = {};
  readonly problems: Partial<Record<DocumentName, Error>> = {};
  /** Counts the times that the form is to start afresh from the draft's value. */
  loads = 0;
  notice: Notice | undefined;
  /** The drafts that examples, files and links have replaced, and those that `undo` has. */
  readonly #history: Record<Direction, Draft[]> = { undo: [], redo: [] };
  readonly #unread = new Set<DocumentName>();
  /** Set while the last change was to the schema alone. */
  #earlierSchema: unknown;
  /** The names in the last schema that had any. */
  #names: string[] = [];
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
    for (const name of DOCUMENT_NAMES.filter((name) => name !== 'value' && this.#unread.has(name))) {
      try {
        this.good[name] = readDocument(name, this.draft[name], this.good.schemas);
        delete this.problems[name];
      } catch (error) {
        this.problems[name] = error as Error;
      }
    }
    this.#unread.clear();
    const before = this.#names;
    const names = Object.keys(membersOf(membersOf(this.good.schema).properties));
    const isOther = this.draft.example && before[0] && names[0] && !names.some((name) => before.includes(name));
    if (names[0]) this.#names = names;
    if (isOther) this.#leaveExample();
    else this.#changed();
  }

  #leaveExample(): void {
    const notice = 'This is another schema, so the example’s value and UI schema are gone. Undo brings them back.';
    this.replace({ ...(this.hasOwnFile ? {} : valueIn(EMPTY_DRAFT)), uiSchema: '', errors: '', example: '' }, notice);
  }

  /** As opposed to none, or an example's. */
  get hasOwnFile(): boolean {
    return !!this.draft.fileId;
  }

  /** Goes back to the schema before, for one that was typed and compiles, but is past a limit of the form. */
  refuseSchema(error: Error): void {
    if (this.#earlierSchema === undefined) return;
    this.problems.schema = error;
    this.good.schema = this.#earlierSchema;
    this.#earlierSchema = undefined;
    this.#changed();
  }

  /** Keeps an edit of the value, which the editor has already. */
  takeValue(value: string): void {
    this.draft = { ...this.draft, value };
    this.#edited();
  }

  /** Keeps what changes no text and needs no undo. */
  keep(changes: Partial<Pick<Draft, 'form' | 'theme' | 'original' | 'fileName' | 'fileId'>>): void {
    this.draft = { ...this.draft, ...changes };
    this.#changed();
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
    this.replace({ body, errors: '', ...(this.draft.fileName ? {} : valueIn(EMPTY_DRAFT)) });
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
      delete this.good[name];
    }
    if ('value' in changes) this.loads++;
    if ('schema' in changes) this.#names = [];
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
