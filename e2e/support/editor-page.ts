import type { Locator } from '@playwright/test';
import type { FormPage, PageOptions } from './form-page.js';
import { formPageHtml } from './form-page.js';

type EditorElement = HTMLElement & { text: string; ready: Promise<void> };

/** Drives the page's `<schema-editor>`. Its form is driven as any other. */
export class EditorPage {
  readonly element: Locator;
  /** Where the text is typed. */
  readonly code: Locator;

  constructor(private readonly form: FormPage) {
    this.element = form.page.locator('schema-editor');
    this.code = this.element.getByRole('textbox', { name: 'Text', exact: true });
  }

  async mount(properties: object, options: PageOptions = {}): Promise<void> {
    const { site, page } = this.form;
    const html = formPageHtml({ body: '<schema-editor></schema-editor>', ...options });
    site.serve('/', html.replace('schema-form.js', 'schema-editor.js'));
    await page.goto(site.url);
    await this.set(properties);
  }

  async set(properties: object): Promise<void> {
    await this.element.evaluate(
      (editor: EditorElement, json) => Object.assign(editor, JSON.parse(json)).ready,
      JSON.stringify(properties),
    );
  }

  read(name: string): Promise<unknown> {
    return this.element.evaluate((editor, name) => Reflect.get(editor, name), name);
  }

  text(): Promise<unknown> {
    return this.read('text');
  }

  show(view: string): Promise<void> {
    return this.element.getByRole('group', { name: 'Show as' }).getByRole('button', { name: view }).click();
  }

  /** Puts the caret at the end of the first line that has some text. */
  async goToLine(text: string): Promise<void> {
    await this.code.locator('.cm-line', { hasText: text }).first().click();
    await this.form.page.keyboard.press('End');
  }
}
