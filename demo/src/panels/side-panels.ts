import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { SchemaEditorElement } from 'schema-form/editor';
import '../editor/code-editor.js';
import { pickFiles } from '../files/pick-files.js';
import { PageElement } from '../page-element.js';
import { DOCUMENTS, type DocumentName } from '../state/documents.js';
import type { Workbench } from '../state/workbench.js';
import './output-panel.js';
import './snippet-panel.js';
import { renderTabs, type Tab } from './tabs.js';

/** Long enough that an error does not flash up between two keys. */
const TYPING_PAUSE = 250;

type Name = Exclude<DocumentName, 'value'>;

const HINTS: Record<Name, string> = {
  schema:
    'Write or paste a JSON Schema or an OpenAPI document, or drop a file on the page. Without one, it is inferred from the value.',
  schemas: 'The documents that the schema refers to, by URI. Drop their files on the page.',
  uiSchema: 'Optional, such as { "notes": { "ui:widget": "textarea" } }',
  errors:
    'Paste a server’s answer as it is: standard output, Ajv, Zod, FastAPI, problem details, or { "/email": "Taken" }',
};

export interface OpenDetail {
  files: File[];
  target: DocumentName;
}

/** The editors, the output and the code, in two cards of tabs. Fires `open` with chosen files. */
@customElement('side-panels')
export class SidePanels extends PageElement {
  @property({ attribute: false }) bench!: Workbench;
  /** A new object each time that the form has rendered a change. */
  @property({ attribute: false }) rendered: { editor: SchemaEditorElement } | undefined;
  @state() private upper = 'schema';
  @state() private lower = 'output';
  #pause: number | undefined;

  /** Brings a document's tab to the front. */
  show(name: DocumentName): void {
    if (name === 'schema' || name === 'uiSchema' || name === 'schemas') this.upper = name;
    else if (name === 'errors') this.lower = name;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.bench.addEventListener('change', () => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    const { good, draft, source, mode } = this.bench;
    const input = {
      ...good,
      ...source,
      value: this.upper === 'code' && this.rendered?.editor.form.value,
      mode,
      markdown: !!source.api,
      lang: draft.lang,
    };
    const code = html`<snippet-panel .input=${this.upper === 'code' ? input : undefined}></snippet-panel>`;
    const output = html`<output-panel .source=${this.lower === 'output' ? this.rendered : undefined}></output-panel>`;
    const definition = [
      this.#editorTab('schema'),
      this.#editorTab('uiSchema'),
      this.#editorTab('schemas'),
      { id: 'code', label: 'Code', panel: code },
    ];
    const data = [{ id: 'output', label: 'Output', panel: output }, this.#editorTab('errors')];
    return html`
      ${renderTabs('Definition', definition, this.upper, (id) => (this.upper = id))}
      ${renderTabs('Data', data, this.lower, (id) => (this.lower = id))}
    `;
  }

  #editorTab(name: Name): Tab {
    const { bench } = this;
    const label = DOCUMENTS[name].replace(/^./, (first) => first.toUpperCase());
    const text = bench.draft[name];
    const onType = ({ detail }: CustomEvent<string>) => {
      bench.type(name, detail);
      clearTimeout(this.#pause);
      this.#pause = window.setTimeout(() => bench.read(), TYPING_PAUSE);
    };
    return {
      id: name,
      label,
      badge: !!bench.problems[name] && 'error',
      action: html`<button class="button" aria-label="Open a file as the ${DOCUMENTS[name]}" @click=${() => this.#pick(name)}>Open</button>`,
      panel: html`
        <code-editor label=${label} hint=${HINTS[name]} .text=${text} .problem=${bench.problems[name]}
          @typed=${onType} @focusout=${() => bench.read()}></code-editor>
      `,
    };
  }

  async #pick(target: DocumentName): Promise<void> {
    const files = await pickFiles(target === 'schemas');
    this.dispatchEvent(new CustomEvent<OpenDetail>('open', { bubbles: true, detail: { files, target } }));
  }
}
