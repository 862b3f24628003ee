import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { TextError } from '../text/text-error.js';
import { PageElement } from '../page-element.js';
import type { Editor } from './create-editor.js';

/** An editor for JSON, with its error beside it. Fires `typed`. CodeMirror loads after the form is on screen. */
@customElement('code-editor')
export class CodeEditor extends PageElement {
  @property() label = '';
  @property() hint = '';
  @property({ attribute: false }) text = '';
  @property({ attribute: false }) problem: Error | undefined;
  @state() private hasFailed = false;
  #editor: Editor | undefined;

  protected override render(): TemplateResult {
    const { problem } = this;
    const jump = (offset: number) =>
      html`<button class="link" @click=${() => this.#editor?.goTo(offset)}>Go there</button>`;
    return html`
      <div class="editor">${this.hasFailed ? html`<p class="note">The editor could not be loaded. Reload the page.</p>` : nothing}</div>
      <div role="status">
        ${problem ? html`<p class="problem">${problem.message} ${problem instanceof TextError ? jump(problem.offset) : nothing}</p>` : nothing}
      </div>
    `;
  }

  protected override async firstUpdated(): Promise<void> {
    const library = await import('./create-editor.js').catch(() => void (this.hasFailed = true));
    const { text, label, hint } = this;
    const onType = (detail: string) => this.dispatchEvent(new CustomEvent('typed', { detail }));
    this.#editor = library?.createEditor({ parent: this.querySelector('.editor')!, text, label, hint, onType });
    this.#editor?.mark(this.problem);
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('text')) this.#editor?.setText(this.text);
    if (changed.has('problem')) this.#editor?.mark(this.problem);
  }
}
