import { Form, type FieldChoice, type FormField, type FormOptions } from '../core.js';
import { fieldsOf } from './moves.js';

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/**
 * Fills in a form by pointers and labels. Schema and value are frozen, so changing either throws.
 * So does an action that the form does not offer, which the form itself would ignore.
 */
export class Person {
  readonly form: Form;

  constructor(schema: object | boolean, value?: unknown, options: FormOptions = {}) {
    this.form = new Form({ ...options, schema: deepFreeze(schema), value: deepFreeze(value) });
    if (this.form.problem) throw this.form.problem;
  }

  get value(): unknown {
    return deepFreeze(this.form.value);
  }

  get valid(): boolean {
    return this.form.status.valid;
  }

  /** The pointers of the controls, in order. */
  get fields(): string[] {
    return fieldsOf(this.at('')).flatMap(({ control, pointer }) => (control ? [pointer] : []));
  }

  /** Each message that shows on a field, as `pointer: text`. */
  get errors(): string[] {
    return this.form.invalidFields.flatMap(({ pointer, errors }) => errors.map((text) => `${pointer}: ${text}`));
  }

  /** Waits for the code that loads on demand. */
  async ready(): Promise<this> {
    await this.form.ready;
    return this;
  }

  /** The host gives the form a server's errors. */
  receive(errors: unknown): Promise<this> {
    this.form.configure({ errors });
    return this.ready();
  }

  at(pointer: string): FormField {
    const field = this.form.field(pointer);
    if (!field) throw new Error(`There is no field at "${pointer}"${this.form.loading ? ' yet' : ''}`);
    return field;
  }

  text(pointer: string): string {
    return this.at(pointer).text;
  }

  label(pointer: string): string | undefined {
    return this.at(pointer).texts.label?.text;
  }

  options(pointer: string): string[] {
    return this.at(pointer).choices!.map(({ label }) => label);
  }

  variants(pointer: string): string[] {
    return this.at(pointer).variants[0]?.options.map(({ text }) => text) ?? [];
  }

  variant(pointer: string): string | undefined {
    return this.variants(pointer)[this.at(pointer).variants[0]?.selected ?? -1];
  }

  type(pointer: string, text: string): this {
    return this.#edit(pointer, (field) => field.setText(text));
  }

  /** Sends a whole value, as a custom widget does. */
  set(pointer: string, value: unknown): this {
    return this.#edit(pointer, (field) => field.setValue(value));
  }

  tick(pointer: string, ticked = true, label?: string): this {
    return this.#edit(pointer, (field) =>
      label ? this.#choice(pointer, label).choose(ticked) : field.setChecked(ticked),
    );
  }

  choose(pointer: string, label: string | undefined): this {
    return this.#edit(pointer, (field) =>
      label === undefined ? field.setValue(undefined) : this.#choice(pointer, label).choose(),
    );
  }

  pick(pointer: string, label: string | undefined): this {
    const index = label === undefined ? -1 : indexIn(this.variants(pointer), label);
    return this.#edit(pointer, (field) => field.variants[0]!.pick(index));
  }

  rename(pointer: string, name: string): this {
    return this.#edit(pointer, (field) => field.rename(name));
  }

  add(pointer: string): this {
    return this.#edit(pointer, (field) => field.add(), 'add');
  }

  remove(pointer: string): this {
    return this.#edit(pointer, (field) => field.remove(), 'remove');
  }

  move(pointer: string, by: number): this {
    return this.#edit(pointer, (field) => field.move(by), by < 0 ? 'moveUp' : 'moveDown');
  }

  leaveEmpty(pointer: string): this {
    return this.#edit(pointer, (field) => field.leaveEmpty(), 'leaveEmpty');
  }

  leave(pointer: string): this {
    this.at(pointer).leave();
    return this;
  }

  submit(): this {
    this.form.reportValidity();
    return this;
  }

  #edit(pointer: string, edit: (field: FormField) => unknown, ability?: keyof FormField['can']): this {
    const field = this.at(pointer);
    const isOffered = ability ? field.can[ability] : !field.readOnly && !field.disabled;
    if (!isOffered) throw new Error(`"${pointer}" does not offer ${ability ?? 'editing'}`);
    deepFreeze(this.form.value);
    edit(field);
    return this;
  }

  #choice(pointer: string, label: string): FieldChoice {
    return this.at(pointer).choices![indexIn(this.options(pointer), label)]!;
  }
}

function indexIn(labels: string[], label: string): number {
  if (!labels.includes(label)) throw new Error(`"${label}" is not among: ${labels.join(', ')}`);
  return labels.indexOf(label);
}
