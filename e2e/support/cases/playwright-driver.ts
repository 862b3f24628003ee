import { randomUUID } from 'node:crypto';
import type { Locator, Page } from '@playwright/test';
import { formPageHtml } from '../form-page.js';
import type { Site } from '../site.js';
import type { Driver, Target } from './driver.js';

export function playwrightDriver(page: Page, site: Site): Driver {
  const find = ({ selector, index }: Target): Locator =>
    index === undefined ? page.locator(selector) : page.locator(selector).nth(index);
  return {
    async open() {
      site.serve('/', formPageHtml({}));
      // The same address again would be a reload, which restores the last form.
      await page.goto(`${site.url}/?${randomUUID()}`);
    },
    evaluate: (expression) => page.evaluate(expression),
    click: (target) => find(target).click(),
    fill: (target, text) => find(target).fill(text),
    async pick(target, label) {
      await find(target).focus();
      await find(target).selectOption({ label });
    },
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
  };
}
