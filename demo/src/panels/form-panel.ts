import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SchemaFormElement, SchemaFormEventMap, UiSchema } from 'schema-form';
import { EXAMPLES } from '../examples/examples.js';
import { PageElement } from '../page-element.js';
import type { Workbench } from '../state/workbench.js';
import { HAS_SERVER, submit, type Outcome } from '../submit.js';
import { toText } from '../text/to-text.js';

const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  pt: 'Português',
  zh: '中文',
  ja: '日本語',
  ar: 'العربية',
};

const titleOf = (schema: unknown): string => JSON.stringify((schema as { title?: unknown } | undefined)?.title);

/** The live form, with its language switch and its round trip to the server. Fires `drawn` when the form is current. */
@customElement('form-panel')
export class FormPanel extends PageElement {
  @property({ attribute: false }) bench!: Workbench;
  @state() private outcome: Outcome | undefined;
  #loads = 0;

  get form(): SchemaFormElement {
    return this.querySelector('schema-form')!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.bench.addEventListener('change', () => this.requestUpdate());
  }

  protected override willUpdate(): void {
    if (this.#loads !== this.bench.loads) this.outcome = undefined;
  }

  protected override render(): TemplateResult {
    const { bench, outcome } = this;
    const { draft, good, problems } = bench;
    const drawLanguage = ([code, name]: [string, string]) =>
      html`<option value=${code} lang=${code} .selected=${code === draft.lang}>${name}</option>`;
    return html`
      <section class="card" aria-labelledby="form-heading">
        <div class="bar">
          <h2 id="form-heading">Live form</h2>
          <label>Language
            <select @change=${(event: Event) => bench.setLanguage((event.target as HTMLSelectElement).value)}>
              ${Object.entries(LANGUAGES).map(drawLanguage)}
            </select>
          </label>
        </div>
        <div class="stage">
          ${problems.schema ? html`<p class="tip warning">The schema has an error${good.schema === undefined ? '' : ', so this is the last form that worked'}. ${problems.schema.message}</p>` : this.#drawTip()}
          <schema-form
            lang=${draft.lang}
            .schema=${good.schema as object}
            .uiSchema=${good.uiSchema as UiSchema}
            .errors=${good.errors ?? null}
            @input=${this.#onInput}
            @sf-submit=${this.#onSubmit}
            @sf-invalid=${() => (this.outcome = undefined)}
            @sf-error=${({ detail }: SchemaFormEventMap['sf-error']) => bench.refuseSchema(detail.error)}
          ></schema-form>
        </div>
        <div class="outcome" role="status">${outcome ? keyed(outcome, html`<p class=${outcome.kind}>${outcome.text}</p>`) : nothing}</div>
      </section>
    `;
  }

  protected override async updated(): Promise<void> {
    const { bench, form } = this;
    if (this.#loads !== bench.loads) form.load(bench.good.value);
    const loads = (this.#loads = bench.loads);
    await form.ready;
    // The text in a focused editor is never rewritten.
    if (loads === bench.loads && !document.activeElement?.closest('#panel-value')) bench.takeDefaults(form.value);
    this.dispatchEvent(new Event('drawn'));
  }

  #drawTip(): TemplateResult | typeof nothing {
    const { draft, good } = this.bench;
    // A tip outlasts edits of its example, but not another schema pasted over it.
    const example = EXAMPLES.find(({ id, schema }) => id === draft.example && titleOf(schema) === titleOf(good.schema));
    if (!example?.serverErrors) return example ? html`<p class="tip">${example.tip}</p>` : nothing;
    if (HAS_SERVER) {
      return html`<p class="tip"><span>${example.tip}</span>
        <button class="button primary" @click=${() => this.form.requestSubmit()}>Send to the server</button></p>`;
    }
    return html`<p class="tip">
      <span>This static copy has no server. With <code>npm start</code>, one checks the form and finds the name “ada” taken.</span>
      <button class="button primary" @click=${() => this.bench.setErrors(toText(example.serverErrors))}>Show a sample answer</button>
    </p>`;
  }

  #onInput(): void {
    this.outcome = undefined;
    this.bench.takeValue(this.form.value);
  }

  async #onSubmit({ detail }: SchemaFormEventMap['sf-submit']): Promise<void> {
    const sending = (this.outcome = { kind: 'sending', text: 'Sending…' });
    const outcome = await submit(this.bench.good.schema, detail.value);
    // An answer about a value that has changed since would blame the wrong text.
    if (this.outcome !== sending) return;
    this.outcome = outcome;
    if (outcome.kind !== 'accepted' && outcome.kind !== 'refused') return;
    this.bench.setErrors(toText(outcome.errors));
    await this.updateComplete;
    await this.form.ready;
    const [first] = outcome.errors?.errors ?? [];
    if (first) this.form.focusField(first.instanceLocation);
  }
}
