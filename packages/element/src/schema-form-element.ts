import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ErrorsController } from './controllers/errors-controller.js';
import { ExtensionsController } from './controllers/extensions-controller.js';
import { LanguageController } from './controllers/language-controller.js';
import { SchemaController, type SchemaLoader } from './controllers/schema-controller.js';
import { SubmitController } from './controllers/submit-controller.js';
import { ViewController } from './controllers/view-controller.js';
import { drawForm } from './draw-form.js';
import { emit } from './events.js';
import type { SendingOptions } from './links/link-events.js';
import {
  differs,
  EchoFilter,
  Form,
  type Format,
  type Json,
  type Keyword,
  type OutputFormat,
  type Outputs,
  type Settings,
  type ShowErrors,
  type Translator,
  type UiSchema,
  type Source,
  type UncheckedRange,
} from './model.js';
import { styles } from './styles/styles.js';
import type { Widget } from './widgets/contract.js';

/** For data that a framework writes inline, and so makes anew on each render. */
const BY_CONTENT = { attribute: false, hasChanged: differs };

/**
 * Turns a JSON Schema into a form.
 *
 * @tag schema-form
 * @slot actions - Replaces the submit button.
 * @fires {Event} input - After each edit by the person.
 * @fires {Event} change - When an edit is committed.
 * @fires {CustomEvent<SchemaSubmitDetail>} sf-submit - A valid value is submitted. Cancelable.
 * @fires {CustomEvent<SchemaInvalidDetail>} sf-invalid - A submit was refused.
 * @fires {CustomEvent<SchemaErrorDetail>} sf-error - The schema is broken, past a limit or could not be loaded.
 * @fires {CustomEvent<SchemaRequestDetail>} sf-request - The form of a link has built its request. Cancelable.
 * @fires {CustomEvent<SchemaResponseDetail>} sf-response - What came of that request.
 * @csspart field - The wrapper of a field. States: `invalid`, `required`, `disabled`, `read-only`.
 * @csspart group - The wrapper of an object or a list. States: `invalid`, `required`, `disabled`, `read-only`.
 * @csspart label - A field's label or a group's legend.
 * @csspart description - A field's description.
 * @csspart help - A field's `ui:help`.
 * @csspart control - A native control. States: `invalid`, `required`, `disabled`, `read-only`.
 * @csspart reveal - The button that shows a password.
 * @csspart swatch - The colour picker beside a colour's text.
 * @csspart drop-zone - The area that takes a file.
 * @csspart clear - The button that takes away a file, a tag or the choice of a radio group.
 * @csspart show-options - The button that opens a combobox.
 * @csspart list - The pop-up of a combobox.
 * @csspart option - One option in it.
 * @csspart tag - One item of a list that is shown as tags.
 * @csspart error - One message.
 * @csspart add - The button that adds a row or opens a part.
 * @csspart remove - The button that removes a row or a part.
 * @csspart move-up - The button that moves a row up.
 * @csspart move-down - The button that moves a row down.
 * @csspart leave-empty - The button that answers a required field with `null` or an empty list or object.
 * @csspart key - The name box of a map's entry.
 * @csspart variant - The select that picks a branch or a type.
 * @csspart status - Says that a field waits for a source.
 * @csspart retry - The button that asks a source again.
 * @csspart link - A link beside a field, or the button that opens its form.
 * @csspart link-form - The form of a link.
 * @csspart undo - The button that takes back a removal, or an edit that met a limit.
 * @csspart section - A section, or the content of a tab or a step.
 * @csspart toggle - The button that opens and closes a group or a section.
 * @csspart tab - A tab. States: `current`, `invalid`.
 * @csspart step - A step's button in the line of progress. States: `done`, `current`, `invalid`.
 * @csspart back - The button to the step before.
 * @csspart next - The button to the next step.
 * @csspart submit - The submit button.
 * @csspart summary - The list of errors after a refused submit.
 * @csspart problem - The message about a schema that cannot be used.
 * @csspart notice - Says that a part of the form's code could not be loaded.
 * @attr {string} lang - The form's language; else the nearest ancestor's, else the browser's.
 * @attr {'compact'} density - Smaller text, controls and gaps.
 * @cssprop --sf-accent - The submit button, focus rings, ticked boxes and the open tab.
 * @cssprop --sf-on-accent - Text on the accent colour.
 * @cssprop --sf-error - Messages, required marks and the border of an invalid control.
 * @cssprop --sf-muted - Descriptions and placeholders.
 * @cssprop --sf-border - The border of a control.
 * @cssprop --sf-surface - The background of a control.
 * @cssprop --sf-text - The text in a control.
 * @cssprop --sf-radius - The corners of controls, buttons and notices.
 * @cssprop --sf-gap - The space between fields.
 * @cssprop --sf-control-height - The least height of a control.
 * @cssprop --sf-font - The font family.
 */
export class SchemaFormElement extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override styles = styles;

  /** The JSON Schema. It wins over `src` and the child script. */
  @property(BY_CONTENT) schema: object | boolean | undefined;
  /** The URL of the JSON Schema. */
  @property() src: string | undefined;
  /** Presentation, shaped like the data. It wins over the `ui:*` keys in the schema. */
  @property(BY_CONTENT) uiSchema: UiSchema | undefined;
  /** Custom widgets by name. */
  @property({ attribute: false }) widgets: Record<string, Widget> | undefined;
  /** Other schema documents, by URI. */
  @property(BY_CONTENT) schemas: Record<string, object | boolean> | undefined;
  /** Loads a referenced document that is not in `schemas`. */
  @property({ attribute: false }) loadSchema: SchemaLoader | undefined;
  /** Checks by format name, over the built-in ones. */
  @property({ attribute: false }) formats: Record<string, Format | RegExp> | undefined;
  /** Custom keywords by name. */
  @property({ attribute: false }) keywords: Record<string, Keyword> | undefined;
  /** Whether `format` can fail a value. */
  @property({ attribute: false }) assertFormats = true;
  /** Handlers for `valueRange` URIs. */
  @property({ attribute: false }) sources: Record<string, Source> | undefined;
  /** Where the value came from: the base of its links. By default the page's own address. */
  @property({ attribute: 'instance-uri' }) instanceUri: string | undefined;
  /** Lets the forms of links send their requests: `true` for the page's own origin, or options. */
  @property({ attribute: false }) sending: boolean | SendingOptions | undefined;
  /** Errors from elsewhere, usually a server. `null` clears them. */
  @property({ attribute: false }) errors: unknown = null;
  /** Catalogues for the schema's texts, by language. A key is a pointer into the schema, a URI with one, or the text. */
  @property(BY_CONTENT) translations: Record<string, Record<string, string>> | undefined;
  /** Translates the schema's texts with the host's own library. */
  @property({ attribute: false }) translator: Translator | undefined;
  /** Replaces or adds built-in texts, by language and message id. */
  @property(BY_CONTENT) messages: Record<string, Record<string, string>> | undefined;
  /** `fill` writes defaults into the value; `hint` only shows them. */
  @property() defaults: 'fill' | 'hint' = 'fill';
  /** When the form's own errors show. */
  @property({ attribute: 'show-errors' }) showErrors: ShowErrors = 'touched';
  /** The name under which an outer `<form>` submits the value as JSON. */
  @property({ noAccessor: true })
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    if (name === this.name) return;
    if (name) this.setAttribute('name', name);
    else this.removeAttribute('name');
  }
  /** Disables every control, and takes the form out of an outer form's submission. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Shows the value without letting it be changed. */
  @property({ type: Boolean, reflect: true, attribute: 'readonly' }) readOnly = false;
  /** Renders into the page, so that its own CSS applies. Read when the element is first connected. */
  @property({ type: Boolean, attribute: 'light-dom' }) lightDom = false;
  /** @internal */
  @state() private disabledByFieldset = false;

  readonly #form = new Form();
  readonly #echoes = new EchoFilter();
  readonly #view = new ViewController(this, this.#form, {
    disabled: () => this.disabled || this.disabledByFieldset,
    edited: () => this.#echoes.emitted(this.#form.value),
    draw: () => this.#draw(),
  });
  readonly #schemas = new SchemaController(this, this.#view);
  readonly #errors = new ErrorsController(this, this.#view);
  readonly #language = new LanguageController(this, this.#view);
  readonly #extensions = new ExtensionsController(this, this.#view);
  readonly #submit = new SubmitController(this, this.#view, this.#errors, () => this.#flush());
  /** What the host last loaded, and whether the form has yet to take it. */
  #loaded: { value: Json | undefined; pending: boolean } = { value: undefined, pending: false };
  #isDrawn = false;
  #reported: Error | undefined;

  /** The JSON value. Never mutated: an edit gives a new value that shares the unchanged parts. */
  @property({ attribute: false, noAccessor: true })
  get value(): unknown {
    return this.#loaded.pending ? this.#loaded.value : this.#form.value;
  }
  set value(value: unknown) {
    if (!this.#echoes.isEcho(value as Json, this.value as Json)) this.load(value);
  }

  /** Whether the person has changed the value since the host last loaded one. */
  get dirty(): boolean {
    return !this.#loaded.pending && this.#form.dirty;
  }

  /** Resolves when everything set so far is loaded and drawn, or its problem is shown. Never rejects. */
  get ready(): Promise<void> {
    return this.#view.idle(() => this.#flush());
  }

  /** Starts afresh from a value. Unlike an assignment to `value`, it is never taken for an echo. */
  load(value: unknown): void {
    this.#loaded = { value: value as Json, pending: true };
    this.#echoes.clear();
    this.requestUpdate();
  }

  /** Loads again what the host last loaded. */
  reset(): void {
    this.load(this.#loaded.value);
    this.#flush();
  }

  /** The standard output for the current value. Throws while there is no usable schema. */
  validate<F extends OutputFormat = 'basic'>(format?: F): Outputs[F] & { unchecked?: UncheckedRange[] } {
    this.#flush();
    if (!this.#form.session) throw this.#problem ?? new Error('There is no schema yet. Await `ready` first.');
    return this.#form.output(format ?? ('basic' as F));
  }

  /** Whether the form could be submitted. It shows nothing. */
  checkValidity(): boolean {
    this.#flush();
    return this.#form.valid;
  }

  /** Like `checkValidity`, and shows all errors and focuses the first. */
  reportValidity(): boolean {
    this.#flush();
    const valid = this.#form.reveal();
    this.#draw();
    if (!valid) this.#view.focusFirstError();
    return valid;
  }

  /** Submits as the submit button does; inside a `<form>`, submits that. */
  requestSubmit(): void {
    this.#submit.request();
  }

  /** Focuses the field at a JSON Pointer, or the nearest above it. Returns whether anything took the focus. */
  focusField(pointer: string): boolean {
    this.#flush();
    return !!this.#form.session && this.#view.focus(this.#form.fieldAt(pointer));
  }

  /** Focuses the first field. */
  override focus(): void {
    this.focusField('');
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#submit.outer.associate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    // The element's own attribute also calls this, in the middle of the update that reflects it.
    this.disabledByFieldset = disabled && !!this.parentElement?.closest('fieldset:disabled');
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved !== 'string' || !saved) return;
    this.#flush();
    this.#view.edit((form) => form.restore(JSON.parse(saved) as Json));
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit's style sheets work only in the document that loaded it. In another, an extension brings the styles.
    if (!this.lightDom)
      return this.ownerDocument === document ? super.createRenderRoot() : this.attachShadow({ mode: 'open' });
    // The page's own actions stay where they are, and so must come after the form.
    this.renderOptions.renderBefore = this.firstChild;
    return this;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    this.#apply(['disabled', 'disabledByFieldset', 'readOnly'].some((name) => changed.has(name)));
  }

  /** @internal */
  protected override render(): TemplateResult {
    const problem = this.#problem;
    const isWaiting = this.#extensions.loading;
    // Drawing before the extensions are there would flash the wrong labels and layout.
    const isDrawn = (this.#isDrawn = !!this.#form.session && !problem && (this.#isDrawn || !isWaiting));
    const loading = isWaiting || this.#schemas.loading;
    return drawForm(this.#view, { problem, loading, isDrawn, submits: !this.#submit.outer.form });
  }

  /** @internal */
  protected override updated(): void {
    const form = this.#form;
    const problem = this.#problem;
    form.notify();
    this.#submit.outer.publish();
    const isNew = problem && problem.message !== this.#reported?.message;
    this.#reported = problem;
    if (isNew) emit(this, 'sf-error', { error: problem });
  }

  get #problem(): Error | undefined {
    return this.#schemas.error ?? this.#form.problem;
  }

  /** Hands the model what the host has set since the last time, in the order in which it builds on itself. */
  #apply(redraws = false): void {
    const form = this.#form;
    const language = this.#language.refresh();
    const schemas = this.#schemas.refresh(language.tag);
    // The new value must not get the defaults of a schema that is on its way out.
    if (this.#loaded.pending && schemas.loading) schemas.dropStale();
    const settings = this.#extensions.refresh(schemas.schema, {
      defaults: this.defaults === 'hint' ? 'hint' : 'fill',
      showErrors: this.showErrors,
      language,
    });
    const names = Object.keys({ ...settings, ...form.settings }) as (keyof Settings)[];
    const reconfigures =
      redraws ||
      schemas.schema !== form.session?.schema ||
      names.some((name) => settings[name] !== form.settings[name]);
    if (this.#loaded.pending) {
      if (reconfigures) form.configure(undefined);
      this.#loaded.pending = false;
      form.load(this.#loaded.value);
    }
    if (reconfigures) form.configure(schemas.schema, settings);
    this.#errors.refresh();
  }

  /** Makes all that is set take effect now, also before the element is connected. */
  #flush(): void {
    if (this.hasUpdated || this.isConnected) this.performUpdate();
    else this.#apply();
  }

  #draw(): void {
    this.requestUpdate();
    this.#flush();
  }
}
