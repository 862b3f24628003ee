import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import 'schema-form/editor';
import type { SchemaEditorElement } from 'schema-form/editor';
import { draftOf, EXAMPLES, type Example } from './examples/examples.js';
import { FileOpener } from './files/file-opener.js';
import { remember } from './files/handles.js';
import { pickFiles } from './files/pick-files.js';
import { saveFile } from './files/save-file.js';
import { watchDrops } from './files/watch-drops.js';
import { PageElement } from './page-element.js';
import './panels/form-panel.js';
import type { FormPanel } from './panels/form-panel.js';
import './panels/side-panels.js';
import type { OpenDetail, SidePanels } from './panels/side-panels.js';
import { EMPTY_DRAFT, type DocumentName } from './state/documents.js';
import { keepDraft } from './state/keep-draft.js';
import { toFragment } from './state/share-link.js';
import { Workbench, type Direction } from './state/workbench.js';

/** The whole playground: the gallery, the form, the panels beside it and the notice about the last action. */
@customElement('playground-app')
export class PlaygroundApp extends PageElement {
  @state() private rendered: { editor: SchemaEditorElement } | undefined;
  @state() private isDragging = false;
  readonly #bench = new Workbench();
  readonly #files = new FileOpener(this.#bench);

  override connectedCallback(): void {
    super.connectedCallback();
    this.#bench.addEventListener('change', () => this.requestUpdate());
    void keepDraft(this.#bench, draftOf(EXAMPLES[0]!), () => this.#panel.draft);
    addEventListener('beforeunload', (event) => {
      const { hasOwnFile, draft } = this.#bench;
      if (hasOwnFile && draft.value !== draft.original) event.preventDefault();
    });
    watchDrops({ hover: (isOver) => (this.isDragging = isOver), drop: (files) => void this.#open(files) });
    addEventListener('keydown', (event) => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || !this.#bench.draft.fileName) return;
      event.preventDefault();
      void this.#save();
    });
  }

  protected override render(): TemplateResult {
    const bench = this.#bench;
    const renderExample = (example: Example) => html`
      <button class="example" aria-pressed=${example.id === bench.draft.example} @click=${() => this.#choose(example)}>
        <strong>${example.name}</strong> <span>${example.shows}</span>
      </button>
    `;
    const renderStep = (direction: Direction, label: string, title: string) => html`
      <button class="button" aria-disabled=${!bench.can(direction)} title=${title} @click=${() => bench.step(direction)}>${label}</button>
    `;
    return html`
      <div class="toolbar">
        <div class="gallery" role="group" aria-label="Examples">${EXAMPLES.map(renderExample)}</div>
        <div class="actions">
          ${renderStep('undo', 'Undo', 'Bring back what the last example, file or link replaced')}
          ${renderStep('redo', 'Redo', 'Bring back what Undo replaced')}
          <button class="button" title="An empty file, with no schema" @click=${this.#startBlank}>New</button>
          <button class="button" @click=${this.#share}>Copy link</button>
          <button class="button" title="A YAML or JSON file and its schema, or an OpenAPI document"
            @click=${async () => this.#open(await pickFiles(true))}>Open files</button>
          <button class="button ${bench.draft.fileName ? 'primary' : ''}" title="Save ${bench.draft.fileName || 'the value'}"
            @click=${this.#save}>Save</button>
        </div>
      </div>
      <div role="status">${this.#renderNotice()}</div>
      <div class="columns" @open=${({ detail }: CustomEvent<OpenDetail>) => this.#open(detail.files, detail.target)}>
        <form-panel .bench=${bench} @rendered=${({ target }: Event) => (this.rendered = { editor: (target as FormPanel).editor })}></form-panel>
        <side-panels .bench=${bench} .rendered=${this.rendered}></side-panels>
      </div>
      <div class="drop" ?hidden=${!this.isDragging}>Drop a YAML or JSON file and its schema, or an OpenAPI document</div>
    `;
  }

  #renderNotice(): TemplateResult | typeof nothing {
    const { notice } = this.#bench;
    if (!notice) return nothing;
    return html`
      <p class="notice ${notice.isError ? 'failed' : ''}">
        <span>${notice.text}</span>
        ${notice.action ? html`<button class="link" @click=${notice.action.run}>${notice.action.label}</button>` : nothing}
        <button class="link" @click=${() => this.#bench.notify(undefined)}>Dismiss</button>
      </p>
    `;
  }

  get #panel(): FormPanel {
    return this.querySelector<FormPanel>('form-panel')!;
  }

  #startBlank(): void {
    const { lang, theme } = this.#bench.draft;
    const notice = 'Add properties or type the text, name the file, and drop a schema on the page if it has one.';
    this.#bench.replace({ ...EMPTY_DRAFT, fileName: 'untitled.yaml', fileId: remember(), lang, theme }, notice);
  }

  #choose(example: Example): void {
    this.#bench.replace({ ...draftOf(example), lang: this.#bench.draft.lang, theme: this.#bench.draft.theme });
    this.querySelector('.stage')!.scrollTop = 0;
    this.querySelector<SidePanels>('side-panels')!.show(example.isAboutUi ? 'uiSchema' : 'schema');
  }

  async #open(files: File[], target?: DocumentName): Promise<void> {
    for (const name of await this.#files.open(files, target)) this.querySelector<SidePanels>('side-panels')!.show(name);
  }

  /** Unfinished work is saved too, with a warning. */
  async #save(): Promise<void> {
    const bench = this.#bench;
    const { editor } = this.#panel;
    bench.read();
    const { draft } = bench;
    const saved = await saveFile(draft);
    if (bench.draft.fileId === draft.fileId) bench.keep({ original: draft.value });
    await this.#panel.updateComplete;
    await editor.ready;
    const fault = bench.problems.schema
      ? ', but it was not checked, as the schema has an error'
      : editor.checkValidity()
        ? ''
        : ', but it has errors';
    bench.notify({ text: `${saved}${fault}.`, isError: !!fault, endsWithEdit: true });
  }

  async #share(): Promise<void> {
    const link = new URL(await toFragment(await this.#panel.newestDraft()), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      this.#bench.notify({
        text: 'Copied the link. It holds all that is in the editors, the value included.',
        endsWithEdit: true,
      });
    } catch {
      history.replaceState(null, '', link);
      this.#bench.notify({
        text: 'The link is in the address bar: copy it from there. It holds the value too.',
        endsWithEdit: true,
      });
    }
  }
}
