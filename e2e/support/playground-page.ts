import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';

/** Drives the playground by the names that a person sees. */
export class PlaygroundPage {
  constructor(readonly page: Page) {}

  button(name: string): Locator {
    return this.page.getByRole('button', { name: new RegExp(`^\\s*${name}`) });
  }

  /** Brings a tab to the front and gives its panel. */
  async panel(name: string): Promise<Locator> {
    const start = new RegExp(`^\\s*${name}`);
    await this.page.getByRole('tab', { name: start }).click();
    return this.page.getByRole('tabpanel', { name: start });
  }

  editor(name: string): Locator {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  async write(name: string, text: string): Promise<void> {
    if (name !== 'Text') await this.panel(name);
    await this.editor(name).press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  /** Presses Save, and gives the name and the text of what is downloaded. */
  async save(): Promise<[name: string, text: string]> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button('Save').click()]);
    return [download.suggestedFilename(), await readFile(await download.path(), 'utf8')];
  }

  /** Drops files, by name, on the schema's editor. */
  async drop(files: Record<string, string>): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await this.editor('Schema').dispatchEvent('drop', { dataTransfer });
  }
}
