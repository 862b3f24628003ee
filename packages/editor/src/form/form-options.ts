import type { SchemaFormElement } from '#element';
import type { Json } from '#model';
import { parseText, type OpenText, type TextFile } from '#text';
import { FORM_PROPERTIES, type EditorProperties } from '../editor-properties.js';
import type { TextSync } from '../sync/text-sync.js';
import { FileSchema } from './file-schema.js';

const PLACEHOLDER = /\$\{[^}]*\}/;

/** Where an editor's defaults are others than a form's. */
const DEFAULTS = { mode: 'document', defaults: 'hint', showErrors: 'always' };

/** Gives the form the editor's properties, and what follows from the file. */
export class FormOptions {
  readonly schema = new FileSchema();
  /** Why `inherited` cannot be read. */
  problem: Error | undefined;
  readonly #initial: Record<string, unknown>;
  #inherited: [inputs: unknown[], Pick<TextFile, 'value' | 'commentOf'> | undefined] | undefined;
  #marks: string | undefined;

  constructor(
    private readonly form: SchemaFormElement,
    private readonly editor: EditorProperties,
  ) {
    const names = [...FORM_PROPERTIES.keys()].filter((name) => name !== 'errors');
    this.#initial = { ...Object.fromEntries(names.map((name) => [name, Reflect.get(form, name)])), ...DEFAULTS };
  }

  apply({ link, problem }: TextSync, file: OpenText | undefined): void {
    const { editor, form } = this;
    const given = Object.entries(this.#initial).map(([name, initial]) => [name, Reflect.get(editor, name) ?? initial]);
    const inherited = this.#readInherited();
    Object.assign(form, {
      ...Object.fromEntries(given),
      ...(file && this.schema.optionsFor(file, editor, inherited, link.form.i18n)),
      inherited: inherited?.value,
      disabled: !!editor.disabled || !!problem,
    });
    form.withForm((core) => {
      const { marks } = file ?? {};
      const { placeholders } = editor;
      const key = JSON.stringify([[...(marks ?? [])], String(placeholders)]);
      if (key === this.#marks) return;
      this.#marks = key;
      const pattern = placeholders instanceof RegExp ? placeholders : placeholders && PLACEHOLDER;
      // A new function has all fields rendered again, and so with their tags and anchors. `!!str` and its kin are YAML's own.
      const isOpaque = (pointer: string, value: unknown) =>
        /^![^!]/.test(marks?.get(pointer)?.tag ?? '') ||
        (!!pattern && typeof value === 'string' && value.search(pattern) >= 0);
      core.configure({ isOpaque });
    });
  }

  /** It may be given as a file's text, whose comments then describe the fields. */
  #readInherited(): Pick<TextFile, 'value' | 'commentOf'> | undefined {
    const { inherited, version } = this.editor;
    if (this.#inherited && this.#inherited[0][0] === inherited && this.#inherited[0][1] === version)
      return this.#inherited[1];
    this.#inherited = [[inherited, version], undefined];
    this.problem = undefined;
    this.schema.follow();
    try {
      if (typeof inherited === 'string') this.#inherited[1] = parseText(inherited, { version });
      else if (inherited) this.#inherited[1] = { value: inherited as Json, commentOf: () => undefined };
    } catch (error) {
      this.problem = new Error(`inherited: ${(error as Error).message}`, { cause: error });
    }
    return this.#inherited[1];
  }
}
