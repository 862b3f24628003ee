import type { Locator } from '@playwright/test';
import type { FormPage } from '../form-page.js';
import type { Driver, Target } from './driver.js';

export function playwrightDriver(form: FormPage): Driver {
  const { page, element } = form;
  const find = ({ selector, index }: Target): Locator =>
    index === undefined ? element.locator(selector) : element.locator(selector).nth(index);
  return {
    open: () => form.mount(),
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
