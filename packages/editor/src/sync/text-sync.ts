import { str, type FormLink, type Json, type Version } from '#model';
import { OpenText, type ParseTextOptions } from '#text';
import { equal } from '#validator';
import { History, type Base, type Direction, type Revision } from './history.js';

/** In characters. Reading more would stop the page for many seconds. */
const LONGEST_TEXT = 2_000_000;
/** A keystroke reads so many characters afresh at most. For more, it waits for a pause. */
const READ_AT_ONCE = 20_000;

export interface SyncHost {
  readonly options: ParseTextOptions;
  /** The file is another. @param isRead Whether from the text, and so before the form has its value. */
  fileChanged(file: OpenText, isRead: boolean): void;
  /** @param isEdit Whether the text is another, and not by `open`. */
  changed(isEdit: boolean): void;
}

const valueOf = (file: OpenText | undefined) => (file?.isEmpty ? undefined : file?.value);

/** Keeps a form in step with a text. The text is the truth: the form shows what it reads as. */
export class TextSync {
  text = '';
  savedText = '';
  /** The last text that could be read. */
  file: OpenText | undefined;
  /** Why the text cannot be read. Until it can, the form waits. */
  problem: Error | undefined;
  /** Why the form's last edit was taken back. */
  refusal: Error | undefined;
  /** Whether the text was typed in, and waits for `read`. */
  isUnread = false;
  #history = new History();
  /** All edits in the form since this are written into it, so that taking one back brings its comments back too. */
  #base: Base | undefined;
  /** The form as this last saw it. */
  #seen: { version: Version; edit: FormLink['lastEdit']; run?: object | undefined };
  #isLeading = false;
  #saved: OpenText | undefined;

  constructor(
    readonly link: FormLink,
    private readonly host: SyncHost,
  ) {
    this.#seen = { version: link.version, edit: link.lastEdit };
    link.form.configure({ history: this });
    link.form.subscribe(() => this.takeForm());
  }

  /** Starts afresh. */
  open(text: string, savedText: string): void {
    this.#history = new History();
    this.text = text;
    this.compareWith(savedText);
  }

  /** Reads both texts anew, and has the form show how they differ. */
  compareWith(savedText: string): void {
    this.savedText = savedText;
    this.file = this.#base = this.#saved = undefined;
    this.read();
    if (!this.file) this.#lead(() => this.link.form.load(undefined));
  }

  markSaved(): void {
    this.savedText = this.text;
    if (!this.problem) this.link.form.markSaved();
    this.host.changed(false);
  }

  /** Takes what was typed into the text. Unless `isUnread` afterwards, the form has it. */
  type(text: string, run: object | undefined): void {
    this.#setText(text, run);
    this.isUnread = true;
    try {
      const file = this.#parse(text, READ_AT_ONCE);
      if (file) this.#adopt(file);
    } catch {
      // Most keys pass through a text that cannot be read.
    }
    this.host.changed(true);
  }

  read(): void {
    try {
      this.#adopt(this.#parse(this.text)!);
    } catch (error) {
      [this.problem, this.isUnread] = [error as Error, false];
    }
    this.host.changed(false);
  }

  /** @returns Whether it is a tag that the part can take. */
  setTag(pointer: string, tag: string | undefined): boolean {
    const file = this.problem ? undefined : this.file?.withTag(pointer, tag);
    if (file && file.text !== this.text) this.type(file.text, undefined);
    return !!file;
  }

  has(direction: Direction): boolean {
    return this.#history.has(direction);
  }

  step(direction: Direction): void {
    const revision = this.#history.step(direction, this.#revision(this.link.version));
    if (!revision) return;
    this.text = revision.text;
    this.#lead(() => this.link.restore(revision.version));
    this.read();
    if (!this.problem && this.link.version === revision.version) this.#base = revision.base ?? this.#base;
    this.host.changed(true);
  }

  /** Changes the form without changing the text, which then has the last word. */
  async apart<T>(work: () => Promise<T>): Promise<T> {
    this.#isLeading = true;
    try {
      return await work();
    } finally {
      this.#isLeading = false;
      this.read();
    }
  }

  /** Writes what has changed in the form into the text. */
  takeForm(): void {
    const { link } = this;
    const { version, lastEdit: edit } = link;
    const before = this.#seen;
    const goesOn = edit?.isTyping && before.edit?.isTyping && edit.field === before.edit.field;
    const run = goesOn ? before.run : edit?.isTyping ? {} : undefined;
    // Defaults wait for the user's first edit, or opening a file would change it.
    const isEdit = version.value !== before.version.value && (edit !== before.edit || !link.addsValues);
    this.#seen = { version, edit, run };
    if (!isEdit || this.#isLeading || !this.#base) return;
    if (this.isUnread) return this.read();
    if (this.problem) return this.#lead(() => link.restore(before.version));
    let file: OpenText;
    try {
      file = this.#write(version.value);
    } catch (error) {
      this.#lead(() => link.restore(before.version));
      this.refusal = error as Error;
      return this.host.changed(false);
    }
    if (file.text === this.text) return;
    const written = file;
    if (!edit?.isTyping) file = this.#asSaved(file, before.version);
    this.#setText(file.text, run, before.version);
    // The aliases of an anchored part have changed with it.
    if (file !== written || (file.marks.size > 0 && !equal(file.value, version.value))) this.#adopt(file);
    else this.#lead(() => this.host.fileChanged((this.file = file), false));
    this.host.changed(true);
  }

  #write(value: Json | undefined): OpenText {
    const { file, version } = this.#base!;
    // A form that has no value holds an empty object or list.
    const isEmpty = value === undefined || equal(value, {}) || equal(value, []);
    if (file.isEmpty) return isEmpty ? file : file.write(value, [{ op: 'replace', path: '', value }], this.file!);
    const written = file.write(value ?? null, this.link.changesSince(version), this.file!);
    // A file that overrides nothing is empty, and not `{}`, after which no line could be typed.
    const isBare = isEmpty && this.link.inherits && file.format === 'yaml';
    return isBare ? this.#parse(written.text.replace(/^\{\}\r?\n?/m, ''))! : written;
  }

  /** What an edit has put back gets its tag, spelling and comment too, which a later base no longer knows. */
  #asSaved(file: OpenText, before: Version): OpenText {
    const pointers = this.link
      .changesSince(before)
      .flatMap(({ op, path }) => (op === 'add' || op === 'replace' ? path : []));
    if (!pointers[0] || this.#base!.file.text === this.savedText) return file;
    if (this.#saved?.text !== this.savedText) this.#saved = this.#savedFile();
    return pointers.reduce(
      (result, pointer) => (this.#saved && result.writtenAs(this.#saved, pointer)) ?? result,
      file,
    );
  }

  #setText(text: string, run: object | undefined, version = this.link.version): void {
    this.#history.record(this.#revision(version), run);
    this.text = text;
    this.refusal = undefined;
  }

  #revision(version: Version): Revision {
    const isWritten = !this.isUnread && !this.problem && this.#base?.file.text !== this.text;
    return { text: this.text, version, base: isWritten ? this.#base : undefined };
  }

  #parse(text: string, budget?: number): OpenText | undefined {
    const limit = LONGEST_TEXT;
    if (text.length > limit)
      throw new RangeError(
        this.link.form.i18n.msg(str`The file is too large. The limit is ${limit} characters`, { id: 'fileTooLong' }),
      );
    return OpenText.read(text, this.host.options, this.file, budget);
  }

  #adopt(file: OpenText): void {
    const { link } = this;
    [this.file, this.problem, this.isUnread] = [file, undefined, false];
    this.#lead(() => {
      this.host.fileChanged(file, true);
      if (!this.#base) link.form.load(valueOf(this.#savedFile() ?? file));
      const version = link.versionOf(valueOf(file));
      if (version !== link.version && (this.#base || this.text !== this.savedText)) link.follow(version);
      this.#base = { file, version };
    });
  }

  #savedFile(): OpenText | undefined {
    try {
      return this.#parse(this.savedText);
    } catch {
      return undefined;
    }
  }

  /** Changes the form, and takes that for no edit. */
  #lead(work: () => void): void {
    const was = this.#isLeading;
    this.#isLeading = true;
    try {
      work();
    } finally {
      this.#isLeading = was;
      this.#seen = { ...this.#seen, version: this.link.version, edit: this.link.lastEdit };
    }
  }
}
