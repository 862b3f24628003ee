import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import 'schema-form';
import type { SchemaFormElement } from 'schema-form';
import { draftOf, EXAMPLES, type Example } from './examples/examples.js';
import { FileOpener } from './files/file-opener.js';
import { watchDrops } from './files/watch-drops.js';
import { PageElement } from './page-element.js';
import './panels/form-panel.js';
import type { FormPanel } from './panels/form-panel.js';
import './panels/side-panels.js';
import type { OpenDetail, SidePanels } from './panels/side-panels.js';
import type { DocumentName } from './state/documents.js';
import { keepDraft } from './state/keep-draft.js';
import { toFragment } from './state/share-link.js';
import { Workbench, type Direction } from './state/workbench.js';

/** The whole playground: the gallery, the form, the panels beside it and the notice about the last action. */
@customElement('playground-app')
export class PlaygroundApp extends PageElement {
  @state() private drawn: { form: SchemaFormElement } | undefined;
  @state() private isDragging = false;
  readonly #bench = new Workbench();
  readonly #files = new FileOpener(this.#bench);

  override connectedCallback(): void {
    super.connectedCallback();
    this.#bench.addEventListener('change', () => this.requestUpdate());
    void keepDraft(this.#bench, draftOf(EXAMPLES[0]!));
    watchDrops({ hover: (isOver) => (this.isDragging = isOver), drop: (files) => void this.#open(files) });
  }

  protected override render(): TemplateResult {
    const bench = this.#bench;
    const drawExample = (example: Example) => html`
      <button class="example" aria-pressed=${example.id === bench.draft.example} @click=${() => this.#choose(example)}>
        <strong>${example.name}</strong> <span>${example.shows}</span>
      </button>
    `;
    const drawStep = (direction: Direction, label: string, title: string) => html`
      <button class="button" aria-disabled=${!bench.can(direction)} title=${title} @click=${() => bench.step(direction)}>${label}</button>
    `;
    return html`
      <div class="toolbar">
        <div class="gallery" role="group" aria-label="Examples">${EXAMPLES.map(drawExample)}</div>
        <div class="actions">
          ${drawStep('undo', 'Undo', 'Bring back what the last example, file or link replaced')}
          ${drawStep('redo', 'Redo', 'Bring back what Undo replaced')}
          <button class="button" @click=${this.#share}>Copy link</button>
        </div>
      </div>
      <div role="status">${this.#drawNotice()}</div>
      <div class="columns">
        <form-panel .bench=${bench} @drawn=${({ target }: Event) => (this.drawn = { form: (target as FormPanel).form })}></form-panel>
        <side-panels .bench=${bench} .drawn=${this.drawn}
          @open=${({ detail }: CustomEvent<OpenDetail>) => this.#open(detail.files, detail.target)}></side-panels>
      </div>
      <div class="drop" ?hidden=${!this.isDragging}>Drop a schema, a UI schema or data, as JSON or YAML</div>
    `;
  }

  #drawNotice(): TemplateResult | typeof nothing {
    const { notice } = this.#bench;
    if (!notice) return nothing;
    return html`
      <p class="notice ${notice.isError ? 'failed' : ''}">
        <span>${notice.text}</span>
        <button class="link" @click=${() => this.#bench.notify(undefined)}>Dismiss</button>
      </p>
    `;
  }

  #choose(example: Example): void {
    this.#bench.replace({ ...draftOf(example), lang: this.#bench.draft.lang });
    this.querySelector('.stage')!.scrollTop = 0;
    this.querySelector<SidePanels>('side-panels')!.show(example.isAboutUi ? 'uiSchema' : 'schema');
  }

  async #open(files: File[], target?: DocumentName): Promise<void> {
    for (const name of await this.#files.open(files, target)) this.querySelector<SidePanels>('side-panels')!.show(name);
  }

  async #share(): Promise<void> {
    const link = new URL(await toFragment(this.#bench.draft), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      this.#bench.notify({ text: 'Copied the link. It holds all that is in the editors, the value included.' });
    } catch {
      history.replaceState(null, '', link);
      this.#bench.notify({ text: 'The link is in the address bar: copy it from there. It holds the value too.' });
    }
  }
}
