import { expect, type Page } from '@playwright/test';
import type { FormElement } from './form-page.js';

/** Loads the element into a server-rendered page, and waits until it has taken over. */
export async function upgrade(page: Page, script = '/dist/browser/schema-form.js'): Promise<void> {
  await page.evaluate(async (script) => {
    await import(script);
    await document.querySelector<FormElement>('schema-form')!.ready;
  }, script);
  await expect(page.locator('[server-rendered]')).toHaveCount(0);
}

/** Where each field, label and button in sight stands on the page, and what follows the form. */
export function boxesOf(page: Page): Promise<string[]> {
  const selector = '[data-pointer], [part~=label], [part~=error], [part~=add], [part~=tab], [part~=summary], #send';
  return page.locator(selector).evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const name = `${element.closest('[data-pointer]')?.getAttribute('data-pointer')} ${element.part[0]}`;
        return `${name}: ${[x, y + scrollY, width, height].map(Math.round)}`;
      }),
  );
}
