import { JSDOM } from 'jsdom';
import { readForm, renderForm, type FormResult, type ServerOptions } from '../index.js';

type Input = HTMLInputElement & HTMLSelectElement;

/** A user without JavaScript on the pages of one form. A simulated browser says what each page posts. */
export class Visit {
  html = '';
  form!: HTMLFormElement;
  result: FormResult<unknown> | undefined;

  private constructor(public options: ServerOptions) {}

  static async start(options: ServerOptions): Promise<Visit> {
    return new Visit(options).show(await renderForm(options));
  }

  show(html: string): this {
    this.html = html;
    this.form = new JSDOM(`<form method="post">${html}</form>`).window.document.forms[0]!;
    return this;
  }

  /** The parts of a name that are a field's own. */
  all(pointer: string, part = 'control'): Input[] {
    const parts = [...this.form.querySelectorAll<Input>(`[part~="${part}"]`)];
    return parts.filter((one) => one.closest<HTMLElement>('[data-pointer]')?.dataset.pointer === pointer);
  }

  find(pointer: string, part = 'control'): Input {
    const [found] = this.all(pointer, part);
    if (!found) throw new Error(`The page has no ${part} at "${pointer}"`);
    return found;
  }

  fill(texts: Record<string, string>, part = 'control'): this {
    for (const [pointer, text] of Object.entries(texts)) this.find(pointer, part).value = text;
    return this;
  }

  select(pointer: string, label: string, part = 'control'): this {
    [...this.find(pointer, part).options].find(({ text }) => text === label)!.selected = true;
    return this;
  }

  /** The messages in sight, by pointer. */
  get errors(): Record<string, string> {
    const shown = [...this.form.querySelectorAll('[part~="error"]:not([hidden] *)')];
    return Object.fromEntries(
      shown.map((one) => [one.closest<HTMLElement>('[data-pointer]')!.dataset.pointer, one.textContent]),
    );
  }

  get summary(): string[] {
    return [...this.form.querySelectorAll('[part~="summary"] li')].map(({ textContent }) => textContent);
  }

  /** The pointer and the part that have the focus when the page opens. */
  get place(): string {
    const element = this.form.querySelector('[autofocus]');
    const pointer = element?.closest<HTMLElement>('[data-pointer]')?.dataset.pointer ?? '';
    return `${pointer} ${element?.getAttribute('part')?.split(' ')[0] ?? element?.classList[0]}`.trim();
  }

  body(button?: HTMLElement): FormData {
    const body = new FormData();
    for (const [name, value] of new this.form.ownerDocument.defaultView!.FormData(this.form, button))
      if (typeof value === 'string') body.append(name, value.replaceAll('\n', '\r\n'));
    return body;
  }

  async send(body: FormData | URLSearchParams = this.body()): Promise<FormResult<unknown>> {
    this.result = await readForm(this.options, body);
    this.show(this.result.html);
    return this.result;
  }

  press(pointer: string, part: string, index = 0): Promise<FormResult<unknown>> {
    return this.send(this.body(this.all(pointer, part)[index] ?? this.find(pointer, part)));
  }

  enter(): Promise<FormResult<unknown>> {
    return this.send(this.body(this.form.querySelector<HTMLElement>('[type="submit"]') ?? undefined));
  }
}
