import { expect, type Locator } from '@playwright/test';
import { checkExpectation } from './case-expectations.js';
import type { FormPage } from './form-page.js';

/** A step of a case: its name, then its arguments. */
export type Step = [name: string, ...args: unknown[]];

const ECHO_DELAY = 30;

declare global {
  interface Window {
    echoes?: Promise<unknown>;
    submitted?: boolean;
  }
}

/** Plays the host: notes whether a submit went through, and with `echo` hands each value back, copied and late. */
export async function actAsHost({ element }: FormPage, echo: boolean): Promise<void> {
  await element.evaluate(
    (form: HTMLElement & { value: unknown }, [echo, delay]) => {
      form.addEventListener('sf-submit', () => (window.submitted = true));
      form.addEventListener('sf-invalid', () => (window.submitted = false));
      if (!echo) return;
      form.addEventListener('input', () => {
        const copy = structuredClone(form.value);
        window.echoes = new Promise((resolve) => setTimeout(() => resolve((form.value = copy)), delay));
      });
    },
    [echo, ECHO_DELAY] as const,
  );
}

function checkbox(form: FormPage, pointer: string, label?: string): Locator {
  const boxes = form.control(pointer);
  return label === undefined ? boxes : boxes.and(form.page.getByLabel(label, { exact: true }));
}

async function pick(select: Locator, label: string): Promise<void> {
  await select.focus();
  await select.selectOption({ label });
}

const STEPS: Record<string, (form: FormPage, ...args: never[]) => Promise<unknown>> = {
  async type(form, pointer: string, text: string) {
    await form.control(pointer).click();
    await form.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
    await form.page.keyboard.type(text);
  },
  fill: (form, pointer: string, text: string) => form.control(pointer).fill(text),
  tick: (form, pointer: string, label?: string) => checkbox(form, pointer, label).check(),
  untick: (form, pointer: string, label?: string) => checkbox(form, pointer, label).uncheck(),
  choose: (form, pointer: string, label: string) => pick(form.control(pointer), label),
  variant: (form, pointer: string, label: string) => pick(form.part('variant', pointer), label),
  press: (form, pointer: string, part: string) => form.part(part, pointer).click(),
  async rename(form, pointer: string, name: string) {
    await form.part('key', pointer).fill(name);
    await form.page.keyboard.press('Tab');
  },
  async keys(form, ...keys: string[]) {
    for (const key of keys) await form.page.keyboard.press(key);
  },
  async submit(form) {
    await form.page.evaluate(() => (window.submitted = false));
    await form.submit();
  },
  set: (form, property: string, value: unknown) => form.set({ [property]: value }),
  async expect(form, expectations: Record<string, unknown>) {
    // Without this wait, "no errors" would hold merely because they are not drawn yet.
    await form.page.evaluate(() => window.echoes);
    await form.settle();
    await expect(async () => {
      for (const [name, expected] of Object.entries(expectations)) await checkExpectation(form, name, expected);
    }).toPass({ timeout: 3000 });
  },
};

export async function runStep(form: FormPage, [name, ...args]: Step): Promise<void> {
  const step = STEPS[name];
  if (!step) throw new Error(`Unknown step "${name}"`);
  await step(form, ...(args as never[]));
}
