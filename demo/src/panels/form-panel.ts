import { html, nothing, render, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SchemaFormEventMap, UiSchema } from 'schema-form';
import type { SchemaEditorElement } from 'schema-form/editor';
import { EXAMPLES, type Example } from '../examples/examples.js';
import { PageElement } from '../page-element.js';
import type { Draft } from '../state/documents.js';
import type { Workbench } from '../state/workbench.js';
import { HAS_SERVER, submit, type Outcome } from '../submit.js';
import { formatOf } from '../text/read-text.js';
import { toText } from '../text/to-text.js';
import { outcomeOf, renderElicitationActions } from './elicitation.js';
import { renderBodyPicker, renderFileActions, renderSwitches } from './form-options.js';
import { standingErrors } from './standing-errors.js';
import { ThemeStage } from './theme-stage.js';

const titleOf = (schema: unknown): string => JSON.stringify((schema as { title?: unknown } | undefined)?.title);

/** In characters. The form's draft of a longer text takes too long to write with each key. */
const LONGEST_WITH_DRAFT = 100_000;

/** The editor, with its switches and its round trip to the server. Fires `rendered` when the form is current. */
@customElement('form-panel')
export class FormPanel extends PageElement {
  @property({ attribute: false }) bench!: Workbench;
  @state() private outcome: Outcome | undefined;
  #loads = 0;
  #schema: unknown;
  #theme = '';
  /** The server errors that were there at the last edit, and so may have been corrected. */
  #editedUnder: unknown;
  #editor: SchemaEditorElement | undefined;
  #stage: ThemeStage | undefined;

  get editor(): SchemaEditorElement {
    // A theme moves it into a shadow root.
    return (this.#editor ??= this.querySelector('schema-editor')!);
  }

  /** The workbench's, without the server errors that the user has corrected. */
  get draft(): Draft {
    const { draft, good } = this.bench;
    const isOutdated = good.errors && good.errors === this.#editedUnder;
    return isOutdated ? { ...draft, errors: standingErrors(this.editor.form) } : draft;
  }

  async newestDraft(): Promise<Draft> {
    await this.#keepFormDraft();
    return this.draft;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.bench.addEventListener('change', () => this.requestUpdate());
  }

  protected override willUpdate(): void {
    const { loads, source } = this.bench;
    if (this.#loads !== loads || this.#schema !== source.schema) this.outcome = undefined;
    this.#schema = source.schema;
  }

  protected override render(): TemplateResult {
    const { bench, outcome } = this;
    const { draft, good, problems, source } = bench;
    return html`
      <section class="card" aria-labelledby="form-heading">
        <div class="bar">
          <h2 id="form-heading">Live form</h2>
          ${renderFileActions(bench, this)}${renderSwitches(bench)}
        </div>
        ${renderBodyPicker(bench)}
        <div class="stage">
          ${problems.schema ? html`<p class="tip warning">The schema has an error${good.schema === undefined ? '' : ', so this is the last form that worked'}. ${problems.schema.message}</p>` : this.#renderTip()}
          <div class="place"><schema-editor
            view="split"
            layout="auto"
            lang=${draft.lang}
            mode=${bench.mode}
            format=${formatOf(draft.value, draft.fileName)}
            defaults=${this.#fillsDefaults ? 'fill' : 'hint'}
            show-errors=${bench.mode === 'form' && !draft.fileName ? 'touched' : 'always'}
            ?markdown=${!!source.api}
            .schema=${source.schema as object}
            .schemas=${source.schemas as Record<string, object>}
            .uiSchema=${good.uiSchema as UiSchema}
            .errors=${good.errors ?? null}
            @input=${this.#onInput}
            @sf-edit=${this.#keepFormDraft}
            @sf-step=${this.#keepFormDraft}
            @sf-submit=${this.#onSubmit}
            @sf-invalid=${() => (this.outcome = undefined)}
            @sf-error=${({ detail }: SchemaFormEventMap['sf-error']) => bench.refuseSchema(detail.error)}
          ></schema-editor></div>
        </div>
        <div class="outcome" role="status">${outcome ? keyed(outcome, html`<p class=${outcome.kind}>${outcome.text}</p>`) : nothing}</div>
      </section>
    `;
  }

  protected override async updated(): Promise<void> {
    const { bench, editor } = this;
    const { draft, loads } = bench;
    const isLoad = this.#loads !== loads;
    this.#loads = loads;
    if (isLoad) editor.load(draft.value);
    editor.savedText = draft.original;
    if (draft.theme !== this.#theme) this.#showTheme((this.#theme = draft.theme));
    render(this.#renderActions(), editor.form);
    await editor.ready;
    if (isLoad && loads === bench.loads) await this.#goOn(draft);
    this.dispatchEvent(new Event('rendered'));
  }

  /** From where the user was in the form, or else with an example's defaults in its text. */
  async #goOn({ form, value, original }: Draft): Promise<void> {
    const { bench, editor } = this;
    const filled = toText(editor.form.value);
    if (form)
      await Promise.resolve(form)
        .then(JSON.parse)
        .then((it) => editor.loadDraft(it))
        .catch(console.warn);
    else if (
      this.#fillsDefaults &&
      value === original &&
      value === toText(editor.value ?? undefined) &&
      filled !== value
    ) {
      editor.load(filled);
      bench.takeValue(filled);
      bench.keep({ original: filled });
    }
  }

  /** A user's own schema or file never gets defaults unasked. */
  get #fillsDefaults(): boolean {
    return !!this.#example && !this.bench.draft.fileName;
  }

  async #keepFormDraft(): Promise<void> {
    const { bench, editor } = this;
    const { loads } = bench;
    const form = editor.text.length > LONGEST_WITH_DRAFT ? '' : JSON.stringify(await editor.form.getDraft());
    if (loads === bench.loads) bench.keep({ form });
  }

  /** An example outlasts edits, but not another schema pasted over it. */
  get #example(): Example | undefined {
    const { draft, good } = this.bench;
    return EXAMPLES.find(({ id, schema }) => id === draft.example && titleOf(schema) === titleOf(good.schema));
  }

  #renderActions(): TemplateResult | typeof nothing {
    if (this.#example?.elicitation) return renderElicitationActions((result) => (this.outcome = outcomeOf(result)));
    // A file is saved, not submitted.
    if (this.bench.draft.fileName) return html`<span slot="actions"></span>`;
    return this.bench.mode === 'document' ? html`<button slot="actions" type="submit">Submit</button>` : nothing;
  }

  #renderTip(): TemplateResult | typeof nothing {
    const example = this.#example;
    if (example?.elicitation) {
      const { server, message } = example.elicitation;
      return html`<p class="tip">${example.tip}</p><p class="request">The server <strong>${server}</strong> asks: ${message}</p>`;
    }
    if (!example?.serverErrors) return example ? html`<p class="tip">${example.tip}</p>` : nothing;
    if (HAS_SERVER) {
      return html`<p class="tip"><span>${example.tip}</span>
        <button class="button primary" @click=${() => this.editor.form.requestSubmit()}>Send to the server</button></p>`;
    }
    return html`<p class="tip">
      <span>This static copy has no server. With <code>npm start</code>, one checks the form and finds the name “ada” taken.</span>
      <button class="button primary" @click=${() => this.bench.setErrors(toText(example.serverErrors))}>Show a sample answer</button>
    </p>`;
  }

  #showTheme(name: string): void {
    (this.#stage ??= new ThemeStage(this.editor)).show(name).catch(() => {
      this.outcome = { kind: 'failed', text: 'The theme could not be loaded.' };
    });
  }

  #onInput(): void {
    this.outcome = undefined;
    this.#editedUnder = this.bench.good.errors;
    this.bench.takeValue(this.editor.text);
  }

  async #onSubmit({ detail }: SchemaFormEventMap['sf-submit']): Promise<void> {
    const { draft, source } = this.bench;
    if (this.#example?.elicitation) return void (this.outcome = outcomeOf({ action: 'accept', content: detail.value }));
    // The demo's server takes a schema that stands alone, and has no business with a person's file.
    if (source.schemas || draft.fileName || source.schema === undefined)
      return void (this.outcome = { kind: 'accepted', text: 'The value is valid.' });
    const sending = (this.outcome = { kind: 'sending', text: 'Sending…' });
    const outcome = await submit(this.bench.good.schema, detail.value);
    // An answer about a value that has changed since would blame the wrong text.
    if (this.outcome !== sending) return;
    this.outcome = outcome;
    if (outcome.kind !== 'accepted' && outcome.kind !== 'refused') return;
    this.bench.setErrors(toText(outcome.errors));
    await this.updateComplete;
    await this.editor.ready;
    const [first] = outcome.errors?.errors ?? [];
    if (first) this.editor.form.focusField(first.instanceLocation);
  }
}
