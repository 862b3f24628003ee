import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { SchemaFormElement } from 'schema-form';
import type { SchemaEditorElement } from 'schema-form/editor';
import type { OutputFormat, Outputs } from 'schema-form/validator';
import { PageElement } from '../page-element.js';
import { outputUnits, type UnitRow } from './output-units.js';

const FORMATS: OutputFormat[] = ['flag', 'basic', 'detailed', 'verbose', 'list', 'hierarchical'];
const MOST_ROWS = 300;

/** The validator's output for the form's value. Choosing a unit focuses its field. */
@customElement('output-panel')
export class OutputPanel extends PageElement {
  /** Absent while the panel is hidden, so that typing does not pay for it. */
  @property({ attribute: false }) source: { editor: SchemaEditorElement } | undefined;
  @state() private format: OutputFormat = 'basic';
  @state() private asJson = false;

  protected override render(): TemplateResult {
    const chooseFormat = (event: Event) => (this.format = (event.target as HTMLSelectElement).value as OutputFormat);
    return html`
      <div class="tools">
        <label>Format
          <select @change=${chooseFormat}>
            ${FORMATS.map((format) => html`<option ?selected=${format === this.format}>${format}</option>`)}
          </select>
        </label>
        <label><input type="checkbox" @change=${() => (this.asJson = !this.asJson)} /> As JSON</label>
      </div>
      ${this.source ? this.#renderOutput(this.source.editor.form) : nothing}
    `;
  }

  #renderOutput(form: SchemaFormElement): TemplateResult {
    let output: Outputs[OutputFormat];
    try {
      output = form.validate(this.format);
    } catch (error) {
      return html`<p class="note">${(error as Error).message}</p>`;
    }
    if (this.asJson)
      return html`<pre tabindex="0" role="group" aria-label="Output as JSON">${JSON.stringify(output, null, 2)}</pre>`;
    const rows = outputUnits(output);
    const renderRow = ({ valid, depth, instanceLocation, schemaPath, text, field }: UnitRow) => html`
      <li style=${styleMap({ '--depth': Math.min(depth, 8) })}>
        <button @click=${() => form.focusField(field)}>
          <span class=${valid ? 'good' : 'bad'} role="img" aria-label=${valid ? 'Valid' : 'Invalid'}>${valid ? '✓' : '✗'}</span>
          <span><code>${instanceLocation || '(root)'}</code> ${text} <small>${schemaPath}</small></span>
        </button>
      </li>
    `;
    return html`
      <div class="units">
        <p class="note">
          <strong class=${output.valid ? 'good' : 'bad'}>${output.valid ? 'Valid.' : 'Not valid.'}</strong>
          ${rows.length > 0 ? 'Choose a unit to go to its field.' : 'This output has no units.'}
          ${rows.length > MOST_ROWS ? `These are the first ${MOST_ROWS} of ${rows.length}; the JSON has all.` : nothing}
        </p>
        <ul aria-label="Output units">${rows.slice(0, MOST_ROWS).map(renderRow)}</ul>
      </div>
    `;
  }
}
