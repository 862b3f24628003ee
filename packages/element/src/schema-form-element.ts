import type { LitElement, TemplateResult } from 'lit';
import {
  Form,
  type FormStatus,
  type OutputFormat,
  type Outputs,
  type PartialValue,
  type Pointer,
  type UncheckedRange,
} from '#model';
import { formOptionsOf } from './configurable-element.js';
import { emit, type SchemaSubmitDetail } from './contract/events.js';
import type { FormView } from './contract/view.js';
import type { OuterFormController } from './controllers/outer-form-controller.js';
import { PageController } from './controllers/page-controller.js';
import { SubmitController } from './controllers/submit-controller.js';
import { ViewController } from './controllers/view-controller.js';
import { nextIdPrefix } from './dom/id-prefix.js';
import { LAZY_MODULES } from './lazy-modules.js';
import { RecordElement } from './record-element.js';
import { renderForm } from './renderer/render-form.js';

/**
 * Turns a JSON Schema into a form.
 *
 * @tag schema-form
 * @slot actions - Replaces the submit button.
 * @fires {Event} input - After each edit by the user.
 * @fires {CustomEvent<SchemaEditDetail>} sf-edit - With each `input`: the JSON Patch of the edit.
 * @fires {CustomEvent<SchemaLeaveDetail>} sf-leave - The form has left a record with unsaved changes, which its draft holds.
 * @fires {Event} change - When an edit is committed.
 * @fires {CustomEvent<SchemaSubmitDetail>} sf-submit - A valid value is submitted. Cancelable.
 * @fires {CustomEvent<SchemaInvalidDetail>} sf-invalid - A submit was refused.
 * @fires {CustomEvent<SchemaStatusDetail>} sf-status - `status` has changed.
 * @fires {CustomEvent<SchemaStepDetail>} sf-step - Another step of a multi-step form shows, and the host has not set it.
 * @fires {CustomEvent<null>} sf-blur - The focus has left the whole form, and the press that took it away is over.
 * @fires {Event} invalid - A submit, `checkValidity` or `reportValidity` has found errors. Cancelable; does not bubble.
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
 * @csspart key - The name input of a map's entry.
 * @csspart variant - The select that picks a branch or a type.
 * @csspart status - Says that a field waits for a source or a validator.
 * @csspart retry - The button that asks a source or a validator again, or repeats a failed save.
 * @csspart proposal - Another value that is offered for a field, such as the server's in a conflict.
 * @csspart proposal-error - What would be wrong with it.
 * @csspart accept-all - The button that takes all proposals.
 * @csspart reject-all - The button that drops them all.
 * @csspart accept - The button that takes it.
 * @csspart reject - The button that drops it.
 * @csspart link - A link beside a field, or the button that opens its form.
 * @csspart link-form - The form of a link.
 * @csspart undo - The button that takes back a removal, or an edit that met a limit.
 * @csspart section - A section, or the content of a tab or a step.
 * @csspart toggle - The button that opens and closes a group or a section.
 * @csspart tab - A tab. States: `current`, `invalid`.
 * @csspart step - A step's button in the line of progress. States: `done`, `current`, `invalid`.
 * @csspart back - The button to the step before.
 * @csspart next - The button to the next step.
 * @csspart review - The page to check the answers, after the last step.
 * @csspart change - The button there that leads to an answer's field.
 * @csspart progress - How far the upload of a file is.
 * @csspart cancel - The button that stops it.
 * @csspart copy - The button that copies a row.
 * @csspart drag - The handle by which a row is dragged.
 * @csspart override - In document mode, the button that puts an inherited value into the form's own.
 * @csspart inherit - The button that takes it out again.
 * @csspart removed - A row that a list has lost, in the view of changes.
 * @csspart add-property - In document mode, the input that adds a property by its name.
 * @csspart include - In document mode, the button that puts an absent property into the value.
 * @csspart set-null - In document mode, the button that sets a field to `null`, and back.
 * @csspart revert - In document mode, the button that puts a field back as it was loaded.
 * @csspart toolbar - In document mode, the bar with the search, the views, undo and redo.
 * @csspart search - The search input in it.
 * @csspart view - The button of one view in it. States: `current`.
 * @csspart fold-all - The button in it that closes or opens all groups.
 * @csspart redo - The button in it that makes an undone edit again.
 * @csspart outline - In document mode, the list of groups beside the form.
 * @csspart submit - The submit button.
 * @csspart summary - The list of errors after a refused submit.
 * @csspart problem - The message about a schema that cannot be used.
 * @csspart notice - Says that some code could not be loaded, a save has failed, a conflict is open or a draft did not fit.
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
 * @cssprop --sf-toolbar - The background of a document's toolbar.
 * @cssprop --sf-toolbar-top - How far from the top of the page that toolbar sticks.
 * @cssprop --sf-font - The font family.
 */
export class SchemaFormElement<T = unknown> extends RecordElement<T> {
  readonly #form: Form = new Form({
    idPrefix: nextIdPrefix(),
    onInput: () => this.#onInput(),
    onEdit: (patch) => emit(this, 'sf-edit', { patch }),
    onLeave: (detail) => emit(this, 'sf-leave', detail),
    onStep: (step) => emit(this, 'sf-step', { step }),
    onUnanswered: (value) => this.unanswered?.(value),
    onChange: () => this.dispatchEvent(new Event('change', { bubbles: true })),
    onSubmit: (value) => {
      this.#flush();
      return emit(this, 'sf-submit', { value, respondWith: this.#form.respondWith });
    },
    onInvalid: (output) => {
      // An outer form fires its own.
      if (!this.form) this.outer.fireInvalid();
      this.#view.focusFirstError();
      emit(this, 'sf-invalid', { output });
    },
    // They may be read in the middle of an update.
    onServerErrors: (answersSubmit) => queueMicrotask(() => this.#view.showServerErrors(answersSubmit)),
  });
  readonly #page = new PageController(this);
  readonly #view = new ViewController(this, this.#form, LAZY_MODULES, () => this.#flush(), this.#page);
  readonly #submit = new SubmitController(this, this.#view);
  /** A value that waits for the next update, so that it meets the schema and the key that are set along with it. */
  #pending: { value: unknown; isLoad: boolean } | undefined;
  /** Whether anything but the form itself has asked for the next update. */
  #needsOptions = true;
  #baseUri: string | undefined;
  #isUpdating = false;
  #upgrading: Promise<void> | undefined;
  #reported: Error | undefined;
  #status = this.#form.status;
  /** @internal Called when a parent without records has had its time to pass an edit back. */
  unanswered: ((value: unknown) => void) | undefined;

  declare addEventListener: (unknown extends T
    ? unknown
    : (
        type: 'sf-submit',
        listener: (event: CustomEvent<SchemaSubmitDetail<T>>) => unknown,
        options?: boolean | AddEventListenerOptions,
      ) => void) &
    HTMLElement['addEventListener'];

  constructor() {
    super();
    this.#form.subscribe(() => super.requestUpdate());
  }

  /** The JSON value. Never mutated: an edit gives a new value that shares the unchanged parts. */
  get value(): PartialValue<T> {
    return (this.#pending ?? this.#form).value as PartialValue<T>;
  }
  set value(value: PartialValue<T> | undefined) {
    const hasRecords = (this.recordKey ?? this.saved ?? this.#form.recordKey ?? null) !== null;
    if (!hasRecords && !this.#pending && this.#form.absorb(value)) {
      // It is another record's after all if the first key follows in this microtask.
      queueMicrotask(() => (this.recordKey ?? null) !== null && !this.#pending && (this.value = value));
      return;
    }
    this.#pending = { value, isLoad: !!this.#pending?.isLoad };
    this.requestUpdate();
  }

  /** The current step of a multi-step form: its section's `id`. Setting it checks nothing. */
  get step(): string | undefined {
    return this.#form.step;
  }
  set step(step: string | undefined) {
    this.#form.step = step ?? undefined;
  }

  /** Whether the user has changed the value since the last load. With a saved record: whether it still differs. */
  get dirty(): boolean {
    return this.status.dirty;
  }

  /** Whether it is valid, waits for a check, is being submitted or is dirty, and the errors that show. */
  get status(): FormStatus {
    return this.withForm((form) => form.status);
  }

  /** @internal */
  protected get outer(): OuterFormController {
    return this.#submit.outer;
  }

  /** Resolves when everything set so far is loaded and rendered, or its problem is shown. Never rejects. */
  get ready(): Promise<void> {
    return this.#whenReady();
  }

  /** Starts afresh from a value. Unlike an assignment to `value`, it is never taken for an echo or an amendment. */
  load(value: unknown): void {
    this.#pending = { value, isLoad: true };
    this.requestUpdate();
  }

  /** Starts afresh from the saved record, else from what the host last loaded. */
  reset(): void {
    this.withForm((form) => form.reset());
  }

  /** Changes one part from code, and leaves the rest of the form as it is. `undefined` removes it. Fires no `input`. */
  setValue(pointer: Pointer<T>, value: unknown): void {
    this.withForm((form) => form.setValue(pointer, value));
  }

  /** Takes back the user's last committed edit since the last load. Fires `input`. */
  undo(): void {
    this.withForm((form) => form.undo());
  }

  /** Makes the edit that `undo` took back again. Fires `input`. */
  redo(): void {
    this.withForm((form) => form.redo());
  }

  /** The standard output for the current value. Throws while there is no usable schema. */
  validate<F extends OutputFormat = 'basic'>(format?: F): Outputs[F] & { unchecked?: UncheckedRange[] } {
    return this.withForm((form) => form.validate(format));
  }

  /** Submits as the submit button does; inside a `<form>`, submits that. */
  requestSubmit(): void {
    this.#submit.request();
  }

  /** Focuses the field at a JSON Pointer, or the nearest above it. Returns whether anything took the focus. */
  focusField(pointer: Pointer<T>): boolean {
    const field = this.withForm((form) => form.nearestField(pointer));
    // The fold of a very large value gets its fields when it is opened.
    if (field?.options.collapsed && !field.view.open && field.pointer !== pointer) {
      field.setView({ open: { '': true } });
      return this.focusField(pointer);
    }
    return !!field && this.#view.focus(field);
  }

  /** Focuses the first field. */
  override focus(): void {
    this.focusField('');
  }

  /** @internal A server's HTML works by itself, so the element keeps out until it can take over. */
  override connectedCallback(): void {
    if (!this.hasAttribute('server-rendered')) super.connectedCallback();
    else
      this.#upgrading ??= import('./upgrade/upgrade.js')
        .then((module) => module.upgrade(this.#view))
        .catch(console.warn);
  }

  /** @internal */
  formResetCallback(): void {
    if (!this.controlled) this.reset();
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved === 'string' && saved) this.withForm((form) => form.restore(JSON.parse(saved)));
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!this.lightDom) return super.createRenderRoot();
    // The page's own actions stay where they are, and so must come after the form.
    // Lit keeps its state on this node, so it cannot be one of the page's.
    this.renderOptions.renderBefore = this.insertBefore(document.createComment(''), this.firstChild);
    return this;
  }

  /** @internal */
  override requestUpdate(...details: Parameters<LitElement['requestUpdate']>): void {
    // The base class asks before this one's members exist.
    if (#needsOptions in this) this.#needsOptions = true;
    super.requestUpdate(...details);
  }

  /** @internal */
  protected override willUpdate(): void {
    if (this.#needsOptions || this.baseURI !== this.#baseUri) this.#configure();
  }

  /** @internal */
  protected override performUpdate(): void {
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  /** @internal */
  protected override render(): TemplateResult {
    return renderForm(this.#view.renderer, !this.form, this.#page.directionOf(this.#form.i18n));
  }

  /** @internal */
  protected override updated(): void {
    const { problem, status } = this.#form;
    this.outer.publish();
    const isNew = problem && problem.message !== this.#reported?.message;
    this.#reported = problem;
    // A listener may set properties and ask for a verdict at once.
    this.#isUpdating = false;
    if (status !== this.#status) emit(this, 'sf-status', { status: (this.#status = status) });
    if (isNew) emit(this, 'sf-error', { error: problem });
  }

  /** Hands the form all that the host has set. It compares, so what has not changed costs little. */
  #configure(): void {
    const pending = this.#pending;
    [this.#pending, this.#needsOptions, this.#baseUri] = [undefined, false, this.baseURI];
    const options = {
      ...formOptionsOf(this),
      ...(pending && { value: pending.value }),
      schemaText: this.#page.schemaText,
      lang: this.#page.lang,
      baseUri: this.baseURI,
      // The element's own attribute is still there when the property has just been unset.
      disabled: this.disabled || (!!this.closest('fieldset:disabled') && !this.matches(':enabled')),
    };
    // A load goes back to the first step, unless the user is at work on this one.
    const isAtWork = pending && this.step && this.#view.container?.querySelector('.sf-root:focus-within');
    if (isAtWork && this.recordKey === this.#form.recordKey) this.#form.step = this.step;
    this.#form.update(options, !!pending?.isLoad);
  }

  /** Makes all that is set take effect now, also before the element is connected. */
  #flush(): void {
    if (this.#isUpdating) return;
    if (this.renderRoot) this.performUpdate();
    else this.#configure();
  }

  /** @internal */
  withForm<T>(use: (form: Form, view: FormView) => T): T {
    this.#flush();
    const outcome = use(this.#form, this.#view);
    this.#flush();
    return outcome;
  }

  async #whenReady(): Promise<void> {
    await this.#upgrading;
    do {
      await this.#form.ready;
      try {
        this.#flush();
      } catch (error) {
        reportError(error);
      }
    } while (!this.#form.idle);
  }

  /** The page hears of an edit once it is rendered. */
  #onInput(): void {
    this.#view.renderer.undoBar.edited();
    super.requestUpdate();
    this.#flush();
    // The control that had the focus is gone. The user may still be typing, so the Undo button does not take it.
    const { activeElement, body } = this.ownerDocument;
    if (this.#form.problem && activeElement === body)
      this.#view.container.parentNode!.querySelector<HTMLElement>('[part~="problem"]')?.focus();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }
}
