import type { Locator, Page } from '@playwright/test';
import { controlSelector, partSelector, wrapperSelector } from './selectors.js';
import type { Site } from './site.js';

/** The element as a test sees it from outside. */
export type FormElement = HTMLElement & { value: unknown; ready: Promise<void>; shadowRoot: ShadowRoot };

export interface PageOptions {
  /** What the page's `<main>` holds. */
  body?: string;
  head?: string;
  lang?: string;
}

export interface FormEvent {
  type: string;
  /** The element's value when the event fired. */
  value: unknown;
}

declare global {
  interface Window {
    formEvents: FormEvent[];
  }
}

/** A plain page with the browser bundle. */
export function formPageHtml({ body = '<schema-form></schema-form>', head = '', lang = 'en' }: PageOptions): string {
  return `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Form</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">${head}
    <script type="module" src="/dist/browser/schema-form.js"></script><main>${body}</main>`;
}

/** Runs in the page, and waits until the form has drawn all that has happened so far. */
export async function untilDrawn(form: FormElement): Promise<void> {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await form.ready;
}

/** Drives the page's first `<schema-form>` through its public interface and DOM hooks. */
export class FormPage {
  readonly element: Locator;

  constructor(
    readonly page: Page,
    readonly site: Site,
  ) {
    this.element = page.locator('schema-form').first();
  }

  /** Opens a plain page with the browser bundle, assigns `properties` and waits until the form is drawn. */
  async mount(properties: object = {}, options: PageOptions = {}): Promise<void> {
    this.site.serve('/', formPageHtml(options));
    await this.open('');
    await this.set(properties);
  }

  /** Opens a page of the site, and records the form's events from the start. */
  async open(path: string): Promise<void> {
    await this.page.addInitScript(() => {
      const events: FormEvent[] = (window.formEvents = []);
      for (const type of ['input', 'change', 'sf-submit', 'sf-invalid', 'sf-error']) {
        const record = ({ target }: Event): void => {
          if ((target as Element).localName === 'schema-form')
            events.push({ type, value: (target as FormElement).value });
        };
        addEventListener(type, record);
      }
    });
    await this.page.goto(this.site.url + path);
  }

  /** Assigns properties and waits until they are drawn. They travel as JSON: assign functions with `element.evaluate`. */
  async set(properties: object): Promise<void> {
    await this.element.evaluate(
      (form: FormElement, json) => Object.assign(form, JSON.parse(json)).ready,
      JSON.stringify(properties),
    );
  }

  /** Waits until the form has drawn all that has happened so far. */
  async settle(): Promise<void> {
    await this.element.evaluate(untilDrawn);
  }

  async value(): Promise<unknown> {
    const json = await this.element.evaluate((form: FormElement) => JSON.stringify(form.value));
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** The form's events since the page opened, or only those of some types. */
  async events(...types: string[]): Promise<FormEvent[]> {
    const events = await this.page.evaluate(() => window.formEvents);
    return events.filter(({ type }) => types.length === 0 || types.includes(type));
  }

  /** The wrapper of a field, group or row. */
  field(pointer: string): Locator {
    return this.element.locator(wrapperSelector(pointer)).first();
  }

  /** The native controls that edit the value at `pointer`. */
  control(pointer: string): Locator {
    return this.element.locator(controlSelector(pointer));
  }

  /** The parts with this name: all of the form's, or those whose nearest wrapper is that of `pointer`. */
  part(name: string, pointer?: string): Locator {
    return this.element.locator(partSelector(name, pointer));
  }

  async submit(): Promise<void> {
    await this.part('submit').click();
    await this.settle();
  }
}
