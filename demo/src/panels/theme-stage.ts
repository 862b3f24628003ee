import type { Theme } from 'schema-form';
import type { SchemaEditorElement } from 'schema-form/editor';

export const THEMES = { '': 'Built-in', bootstrap: 'Bootstrap', tailwind: 'Tailwind' };

const LOADERS: Record<string, () => Promise<[{ theme: Theme }, { default: string }]>> = {
  bootstrap: () =>
    Promise.all([import('schema-form/themes/bootstrap'), import('bootstrap/dist/css/bootstrap.min.css?inline')]),
  tailwind: () => Promise.all([import('schema-form/themes/tailwind'), import('../styles/tailwind.css?inline')]),
};

/** Shows an editor in a theme. A shadow root keeps the framework's CSS and the playground's apart. */
export class ThemeStage {
  readonly #home: Element;
  readonly #host = document.createElement('div');
  readonly #page = document.createElement('div');
  /** `@property` has no effect in a shadow root. */
  readonly #properties = new CSSStyleSheet();
  #wanted = '';

  constructor(private readonly editor: SchemaEditorElement) {
    this.#home = editor.parentElement!;
    // Bootstrap's dark variables build on its light ones.
    const light = this.#host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    light.dataset.bsTheme = 'light';
    light.append(this.#page);
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const follow = () => (this.#page.dataset.bsTheme = dark.matches ? 'dark' : 'light');
    dark.addEventListener('change', follow);
    follow();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#properties];
  }

  async show(name: string): Promise<void> {
    this.#wanted = name;
    const [module, css] = (await (Object.hasOwn(LOADERS, name) ? LOADERS[name]!() : undefined)) ?? [];
    const sheet = await new CSSStyleSheet().replace(css?.default ?? '');
    if (name !== this.#wanted) return;
    const properties = [...sheet.cssRules].filter(({ cssText }) => cssText.startsWith('@property'));
    this.#properties.replaceSync(properties.map(({ cssText }) => cssText).join(''));
    this.editor.theme = module?.theme;
    await this.editor.updateComplete;
    this.editor.remove();
    this.#host.shadowRoot!.adoptedStyleSheets = [sheet];
    this.#page.append(this.editor);
    this.#home.replaceChildren(module ? this.#host : this.editor);
  }
}
