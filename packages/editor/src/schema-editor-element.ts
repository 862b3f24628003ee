import type { PropertyValues, TemplateResult } from 'lit';
import { annotators, SchemaFormElement, type DraftReport } from '#element';
import { FormLink, LazyModule } from '#model';
import { ConfigurableEditor, FORM_PROPERTIES, type EditorViewName } from './editor-properties.js';
import { annotate } from './form/annotate.js';
import { FormOptions } from './form/form-options.js';
import { reveal } from './form/reveal.js';
import { renderEditor } from './render-editor.js';
import { styles } from './styles.js';
import { TextSync } from './sync/text-sync.js';
import type { TextView } from './text/text-view.js';

const TEXT_VIEW = new LazyModule(() => import('./text/text-view.js'));
const DIFF = new LazyModule(() => import('./diff.js'));

interface Texts {
  text?: string;
  savedText?: string | undefined;
}

/** In milliseconds: long enough that no error flashes up between two keys. */
const TYPING_PAUSE = 500;

/**
 * Edits a YAML or JSON file as a form, as text, or as both.
 *
 * @fires {Event} input - After each change of `text`, unless the host has set it.
 * @slot actions - Beside the buttons for the views.
 */
export class SchemaEditorElement extends ConfigurableEditor {
  /** @internal */
  static override styles = styles;

  /** Its `<schema-form>`. That is a child of the editor, so the page's CSS reaches its parts. */
  readonly form: SchemaFormElement = new SchemaFormElement();
  readonly #options = new FormOptions(this.form, this);
  readonly #sync: TextSync;
  /** What the host has set, until the next update, so that it meets the format and the schema that come with it. */
  #pending: Texts | undefined = { text: '' };
  #textView: TextView | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;
  /** The part that had the focus or the caret last. */
  #pointer: string | undefined;
  /** Takes the place of a form's submit button. */
  readonly #noActions = Object.assign(document.createElement('span'), { slot: 'actions' });

  constructor() {
    super();
    const { form } = this;
    const link = new FormLink(form.withForm((core) => core));
    const readOptions = () => ({ format: this.format ?? undefined, version: this.version ?? undefined });
    const sync = (this.#sync = new TextSync(link, {
      get options() {
        return readOptions();
      },
      fileChanged: (file, isRead) => {
        if (isRead) this.#options.schema.follow(file);
        this.#options.apply(sync, file);
      },
      changed: (isEdit) => this.#onChange(isEdit),
    }));
    annotators.set(link.form, (field, view) => annotate(sync, field, view));
    link.form.subscribe(() => this.requestUpdate());
    // The editor fires its own, once the text has the edit.
    form.addEventListener('input', (event) => {
      event.stopPropagation();
      sync.takeForm();
    });
  }

  get text(): string {
    return this.#pending?.text ?? this.#sync.text;
  }
  set text(text: string | null | undefined) {
    if (typeof (text ??= '') !== 'string') throw new TypeError('`text` takes a string; decode the file first');
    if (text !== this.text) this.#set({ text });
  }

  get savedText(): string {
    return this.#pending?.savedText ?? this.#pending?.text ?? this.#sync.savedText;
  }
  set savedText(savedText: string | undefined) {
    if (savedText !== undefined && (this.#pending ?? savedText !== this.savedText)) this.#set({ savedText });
  }

  /** What the text holds, or last did while it has a `problem`. Of several documents it is the list. */
  get value(): unknown {
    return this.#flush().file?.value;
  }

  /** Why the text cannot be read. */
  get problem(): Error | undefined {
    return this.#flush().problem;
  }

  /** Whether the text differs from `savedText`. */
  get dirty(): boolean {
    return this.text !== this.savedText;
  }

  /** Resolves when everything set so far is loaded and rendered. Never rejects. */
  get ready(): Promise<void> {
    return this.#whenReady();
  }

  /** Opens a text afresh, also if it is the same as the present one. */
  load(text: string): void {
    this.#set({ text, savedText: undefined });
  }

  /** Takes the text as it is now for the saved one. */
  markSaved(): void {
    this.#flush().markSaved();
  }

  /** Whether the text can be read, and its value is valid. */
  checkValidity(): boolean {
    return !this.problem && !this.#options.schema.problem && this.form.status.valid;
  }

  /** Takes back the last edit, in the form or in the text. */
  undo(): void {
    this.#flush().step('undo');
  }

  redo(): void {
    this.#flush().step('redo');
  }

  /** Goes on from what `form.getDraft()` gave: unreadable text in a field, picked variants, the step. The text stays. */
  loadDraft(draft: unknown): Promise<DraftReport> {
    return this.#flush().apart(() => this.form.loadDraft(draft));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // CodeMirror's own events tell of no new text.
    this.renderRoot.addEventListener('input', stopInner);
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    const { form } = this;
    const sync = this.#sync;
    const pending = this.#pending;
    this.#pending = undefined;
    if (pending?.text !== undefined) {
      this.#pointer = undefined;
      this.#options.schema.follow();
      sync.open(pending.text, pending.savedText ?? pending.text);
    } else if (pending?.savedText === sync.text) sync.markSaved();
    else if (pending || changed.has('format') || changed.has('version'))
      sync.compareWith(pending?.savedText ?? sync.savedText);
    const isOption = (name: PropertyKey) =>
      FORM_PROPERTIES.has(name) || name === 'schemaFor' || name === 'placeholders';
    if ([...changed.keys()].some(isOption) || form.disabled !== !!(this.disabled || sync.problem))
      this.#options.apply(sync, sync.file);
    // They are about the text that has come with them, and a load would clear them.
    if (changed.has('errors')) form.errors = this.errors ?? null;
    if (form.mode !== 'document') this.#noActions.remove();
    else if (!this.#noActions.parentNode) form.append(this.#noActions);
    // Not before it knows whether it is to render into the page.
    if (!form.parentNode) this.append(form);
    // From one field to the next, the focus does not pass the form itself.
    form.renderRoot?.addEventListener('focusin', this.#onFocus);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { link, file, problem, refusal, savedText, text } = this.#sync;
    const { i18n } = link.form;
    return renderEditor({
      i18n,
      view: this.view ?? 'form',
      hasForm: !!file,
      problem: problem ?? refusal ?? this.#options.problem ?? this.#options.schema.problem ?? this.#missingPart(),
      diff: this.view === 'diff' ? link.form.use(DIFF)?.renderDiff(savedText, text, i18n) : undefined,
      history: this.readOnly || this.disabled ? undefined : this.#sync,
      show: (view) => void this.#show(view),
    });
  }

  /** @internal */
  protected override updated(): void {
    const { form } = this.#sync.link;
    const module = (this.view === 'text' || this.view === 'split') && form.use(TEXT_VIEW);
    if (!module) return;
    this.#textView ??= new module.TextView(this.#part('text'), this.#sync, (offset) => this.#onCaret(offset));
    this.#textView.update({
      label: form.i18n.msg('Text', { id: 'typeString' }),
      isLocked: !!(this.readOnly || this.disabled),
    });
  }

  /** The form says so too, but may be out of sight. */
  #missingPart(): Error | undefined {
    const { form } = this.#sync.link;
    const hasFailed = form.hasFailed(this.view === 'diff' ? DIFF : TEXT_VIEW) && this.view !== 'form';
    return hasFailed
      ? new Error(form.i18n.msg('A part of this form could not be loaded', { id: 'incomplete' }))
      : undefined;
  }

  #set(texts: Texts): void {
    this.#pending = { ...this.#pending, ...texts };
    this.requestUpdate();
  }

  /** Makes all that is set or typed take effect now. */
  #flush(): TextSync {
    if (this.#pending || this.isUpdatePending) {
      if (this.renderRoot) this.performUpdate();
      else if (this.#pending) this.willUpdate(new Map());
    }
    if (this.#sync.isUnread) this.#sync.read();
    return this.#sync;
  }

  async #whenReady(): Promise<void> {
    const { form } = this.#sync.link;
    do {
      this.#flush();
      await this.form.ready;
      this.#flush();
    } while (!form.idle);
  }

  #onChange(isEdit: boolean): void {
    const sync = this.#sync;
    clearTimeout(this.#pause);
    if (sync.isUnread) this.#pause = setTimeout(() => sync.read(), TYPING_PAUSE);
    this.requestUpdate();
    if (!isEdit) return;
    sync.link.touch();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  readonly #onFocus = ({ target }: Event): void => {
    const wrapper = (target as Element).closest<HTMLElement>('[data-pointer]');
    if (this.#sync.isUnread) queueMicrotask(() => this.#flush());
    this.#pointer = wrapper?.dataset.pointer || this.#pointer;
    if (this.view !== 'split') return;
    this.form.renderRoot.querySelector('[data-caret]')?.removeAttribute('data-caret');
    // The text has a new row only once its edit is over.
    void this.updateComplete.then(() => this.#textView?.goTo(this.#pointer, false));
  };

  #onCaret(offset: number): void {
    const { file, isUnread, problem } = this.#sync;
    if (!file || isUnread || problem) return;
    this.#pointer = file.pointerAt(offset);
    if (this.view === 'split') reveal(this.form, this.#part('form'), this.#pointer);
  }

  /** The user goes on where they were. */
  async #show(view: EditorViewName): Promise<void> {
    const pointer = this.#pointer;
    this.view = view;
    await this.ready;
    if (this.view !== view || view === 'diff' || (pointer === undefined && !this.problem)) return;
    if (view === 'text' || (view === 'split' && this.problem)) this.#textView?.goTo(pointer, true);
    else if (!this.problem) this.form.focusField(pointer!);
  }

  #part(name: string): HTMLElement {
    return this.renderRoot.querySelector(`[part~="${name}"]`)!;
  }
}

function stopInner(event: Event): void {
  if ((event.target as Node).getRootNode() === event.currentTarget) event.stopPropagation();
}
