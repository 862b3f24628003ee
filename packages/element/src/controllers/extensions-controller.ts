import type { Extension, LazyExtension } from '../extensions/extension.js';
import { EXTENSIONS } from '../extensions/extensions.js';
import { spellingsIn, type FormSchema, type Settings } from '../model.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';

/** Loads the extensions that a form turns out to need. The form works without one that fails to load. */
export class ExtensionsController {
  /** `undefined` while it loads, `null` when it could not. */
  readonly #started = new Map<LazyExtension, Extension | null | undefined>();

  constructor(
    private readonly host: SchemaFormElement,
    private readonly view: View,
  ) {}

  get loading(): boolean {
    return [...this.#started.values()].some((extension) => extension === undefined || extension?.loading);
  }

  /** The settings, with what the extensions add to them. */
  refresh(schema: FormSchema | undefined, base: Settings): Settings {
    const spellings = schema ? spellingsIn(schema) : '';
    let settings = base;
    for (const lazy of EXTENSIONS) {
      if (!this.#started.has(lazy) && lazy.isNeeded(this.host, spellings, base)) this.view.waitFor(this.#start(lazy));
      const extension = this.#started.get(lazy);
      const isLoading = extension === undefined && this.#started.has(lazy);
      settings = { ...settings, ...(isLoading ? lazy.meanwhile : extension?.settings(settings, schema)) };
    }
    return settings;
  }

  async #start(lazy: LazyExtension): Promise<void> {
    this.#started.set(lazy, undefined);
    let extension = null;
    try {
      extension = (await lazy.load()).extend(this.host, this.view);
    } finally {
      this.#started.set(lazy, extension);
      this.host.requestUpdate();
    }
  }
}
