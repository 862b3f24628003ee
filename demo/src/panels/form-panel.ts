import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { SchemaFormElement, SchemaFormEventMap, UiSchema } from 'schema-form';
import { EXAMPLES, type Example } from '../examples/examples.js';
import { PageElement } from '../page-element.js';
import type { Workbench } from '../state/workbench.js';
import { HAS_SERVER, submit, type Outcome } from '../submit.js';
import { toText } from '../text/to-text.js';

import { outcomeOf, renderElicitationActions } from './elicitation.js';
import { renderBodyPicker, renderSwitches, renderThemeSwitch } from './form-options.js';
import { ThemeStage } from './theme-stage.js';

const titleOf = (schema: unknown): string => JSON.stringify((schema as { title?: unknown } | undefined)?.title);

/** The live form, with its switches and its round trip to the server. Fires `rendered` when the form is current. */
@customElement('form-panel')
export class FormPanel extends PageElement {
  @property({ attribute: false }) bench!: Workbench;
  @state() private outcome: Outcome | undefined;
  #loads = 0;
  #form: SchemaFormElement | undefined;
  #stage: ThemeStage | undefined;

  get form(): SchemaFormElement {
    // A theme moves it into a shadow root.
    return (this.#form ??= this.querySelector('schema-form')!);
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
    const { draft, good, problems, source } = bench;
    return html`
      <section class="card" aria-labelledby="form-heading">
        <div class="bar">
          <h2 id="form-heading">Live form</h2>
          ${renderSwitches(bench)}${renderThemeSwitch((name) => this.#showTheme(name))}
        </div>
        ${renderBodyPicker(bench)}
        <div class="stage">
          ${problems.schema ? html`<p class="tip warning">The schema has an error${good.schema === undefined ? '' : ', so this is the last form that worked'}. ${problems.schema.message}</p>` : this.#renderTip()}
          <div><schema-form
            lang=${draft.lang}
            mode=${bench.mode}
            layout="auto"
            defaults=${draft.fileName ? 'hint' : 'fill'}
            ?markdown=${!!source.api}
            .schema=${source.schema as object}
            .schemas=${source.schemas as Record<string, object>}
            .uiSchema=${good.uiSchema as UiSchema}
            .errors=${good.errors ?? null}
            @input=${this.#onInput}
            @sf-submit=${this.#onSubmit}
            @sf-invalid=${() => (this.outcome = undefined)}
            @sf-error=${({ detail }: SchemaFormEventMap['sf-error']) => bench.refuseSchema(detail.error)}
          >${this.#renderActions()}</schema-form></div>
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
    this.dispatchEvent(new Event('rendered'));
  }

  /** An example outlasts edits, but not another schema pasted over it. */
  get #example(): Example | undefined {
    const { draft, good } = this.bench;
    return EXAMPLES.find(({ id, schema }) => id === draft.example && titleOf(schema) === titleOf(good.schema));
  }

  #renderActions(): TemplateResult | typeof nothing {
    if (this.#example?.elicitation) return renderElicitationActions((result) => (this.outcome = outcomeOf(result)));
    // A file is saved, not submitted.
    return this.bench.draft.fileName ? html`<span slot="actions"></span>` : nothing;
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
        <button class="button primary" @click=${() => this.form.requestSubmit()}>Send to the server</button></p>`;
    }
    return html`<p class="tip">
      <span>This static copy has no server. With <code>npm start</code>, one checks the form and finds the name “ada” taken.</span>
      <button class="button primary" @click=${() => this.bench.setErrors(toText(example.serverErrors))}>Show a sample answer</button>
    </p>`;
  }

  #showTheme(name: string): void {
    (this.#stage ??= new ThemeStage(this.form)).show(name).catch(() => {
      this.outcome = { kind: 'failed', text: 'The theme could not be loaded.' };
    });
  }

  #onInput(): void {
    this.outcome = undefined;
    this.bench.takeValue(this.form.value, this.form.changes());
  }

  async #onSubmit({ detail }: SchemaFormEventMap['sf-submit']): Promise<void> {
    const { draft, source } = this.bench;
    if (this.#example?.elicitation) return void (this.outcome = outcomeOf({ action: 'accept', content: detail.value }));
    // The demo's server takes a schema that stands alone, and has no business with a person's file.
    if (source.schemas || draft.fileName)
      return void (this.outcome = { kind: 'accepted', text: 'The value is valid.' });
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
