import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { remember } from '../files/handles.js';
import { pickFiles } from '../files/pick-files.js';
import type { Body } from '../schema/openapi.js';
import type { Workbench } from '../state/workbench.js';
import { THEMES } from './theme-stage.js';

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

const MODES = { form: 'Form', document: 'Document' };

const chosenIn = ({ target }: Event): string => (target as HTMLSelectElement).value;

/** The switches for the form's mode, language and theme. */
export function renderSwitches(bench: Workbench): TemplateResult {
  const renderMode = ([mode, name]: [string, string]) =>
    html`<option value=${mode} .selected=${live(mode === bench.mode)}>${name}</option>`;
  const renderLanguage = ([code, name]: [string, string]) =>
    html`<option value=${code} lang=${code} .selected=${code === bench.draft.lang}>${name}</option>`;
  const renderTheme = ([name, title]: [string, string]) =>
    html`<option value=${name} .selected=${name === bench.draft.theme}>${title}</option>`;
  return html`
    <label>Mode
      <select @change=${(event: Event) => bench.setMode(chosenIn(event))}>${Object.entries(MODES).map(renderMode)}</select>
    </label>
    <label>Language
      <select @change=${(event: Event) => bench.setLanguage(chosenIn(event))}>${Object.entries(LANGUAGES).map(renderLanguage)}</select>
    </label>
    <label>Theme
      <select @change=${(event: Event) => bench.keep({ theme: chosenIn(event) })}>${Object.entries(THEMES).map(renderTheme)}</select>
    </label>
  `;
}

/** Shows only for an OpenAPI document. */
export function renderBodyPicker(bench: Workbench): TemplateResult | typeof nothing {
  const { api } = bench.source;
  if (!api) return nothing;
  const renderBody = ({ id, label }: Body) =>
    html`<option value=${id} .selected=${live(id === api.body.id)}>${label}</option>`;
  const renderGroup = (name: string) =>
    html`<optgroup label=${name}>${api.bodies.filter(({ group }) => group === name).map(renderBody)}</optgroup>`;
  return html`
    <div class="tools">
      <label class="wide">Request body
        <select @change=${(event: Event) => bench.pickBody(chosenIn(event))}>
          ${[...new Set(api.bodies.map(({ group }) => group))].map(renderGroup)}
        </select>
      </label>
    </div>
  `;
}

/** The name gives the file its format. */
export function renderFileActions(bench: Workbench, host: Element): TemplateResult {
  const rename = (event: Event) => {
    const fileName = chosenIn(event).trim();
    bench.keep({ fileName, fileId: fileName && remember() });
  };
  const open = async () => {
    const detail = { files: await pickFiles(false), target: 'value' };
    host.dispatchEvent(new CustomEvent('open', { bubbles: true, detail }));
  };
  return html`
    <input class="file-name" aria-label="File name" placeholder="File name" spellcheck="false" .value=${bench.draft.fileName} @change=${rename} />
    <button class="button" aria-label="Open a file as the value" @click=${open}>Open</button>
  `;
}
