import { NeedsExtras, SchemaError, type CompileOptions } from '#validator';
import { sameData } from '../common/differs.js';
import { compileForm, preparedSchemas, type FormSchema } from '../schema/form-schema.js';
import { FEATURES } from './features.js';
import type { Loader } from './loader.js';
import type { FormOptions } from './options.js';

/** Gets the schema from the option, the URL or the text, with what it refers to. Only the newest load counts. */
export class SchemaSource {
  schema: FormSchema | undefined;
  error: Error | undefined;
  /** Whether `schema` took the place of the same schema in another language. */
  isTranslation = false;
  #run: AbortController | undefined;
  #inputs: unknown[] = [];
  #hadLoader = false;
  #tag = '';
  /** Whether `schema` is the one that the host means, if perhaps in another language. */
  #isCurrent = false;

  /** @param loaded Called when a load has ended, well or badly. */
  constructor(
    private readonly loader: Loader,
    private readonly options: () => FormOptions,
    private readonly loaded: () => void,
  ) {}

  get loading(): boolean {
    return !!this.#run;
  }

  /** Starts a load if anything that the schema comes from has changed. That includes the language of a request. */
  refresh(tag: string): void {
    const { schema, src, schemaText, schemas, formats, keywords, assertFormats, loadSchema } = this.options();
    const hasSchema = (schema ?? null) !== null;
    const inputs = [
      schema ?? undefined,
      src || undefined,
      hasSchema || src ? undefined : schemaText,
      schemas,
      assertFormats,
      formats,
      keywords,
    ];
    const isNew = !sameData(inputs, this.#inputs) || (!!this.error && !this.#hadLoader && !!loadSchema);
    const languageChanged = tag !== this.#tag && src && !hasSchema;
    [this.#inputs, this.#hadLoader, this.#tag] = [inputs, !!loadSchema, tag];
    if (isNew) this.#isCurrent = false;
    if (isNew || languageChanged) this.#start();
  }

  /** Stops showing the old schema while the new one loads. */
  dropStale(): void {
    this.schema = undefined;
  }

  #start(): void {
    const { schema, src, schemaText, schemas, formats, keywords, assertFormats } = this.options();
    const compiling = { schemas, formats, keywords, assertFormats };
    this.#run?.abort();
    this.#run = this.error = undefined;
    this.isTranslation = false;
    if ((schema ?? (src || schemaText) ?? null) === null) return this.dropStale();
    try {
      // A Standard Schema that has no JSON Schema.
      if (schema instanceof SchemaError) return this.#fail(schema);
      // What needs no loading is there at once.
      if ((schema ?? null) !== null || !src) {
        this.schema =
          preparedSchemas.get(schema as object) ?? compileForm(schema ?? JSON.parse(schemaText!), compiling);
        return;
      }
    } catch (error) {
      const needsLoading =
        error instanceof SchemaError
          ? error.missing.length > 0
          : error instanceof SyntaxError || error instanceof NeedsExtras;
      if (!needsLoading) return this.#fail(error);
    }
    this.#run = new AbortController();
    this.loader.waitFor(this.#load(compiling, this.#run.signal), this.#run.signal);
  }

  async #load(compiling: CompileOptions, signal: AbortSignal): Promise<void> {
    try {
      const { loadSchema } = await FEATURES.loading.load();
      signal.throwIfAborted();
      const schema = await loadSchema(this.options, compiling, signal, this.#tag);
      if (signal.aborted) return;
      [this.schema, this.isTranslation, this.#isCurrent] = [schema, this.#isCurrent, true];
    } catch (error) {
      if (signal.aborted) return;
      // A translation that cannot be had is no reason to take the form away.
      if (this.#isCurrent && this.schema) console.warn(error);
      else this.#fail(error);
    }
    this.#run = undefined;
    this.loaded();
  }

  #fail(error: unknown): void {
    this.schema = undefined;
    this.error = error instanceof Error ? error : new Error(String(error));
  }
}
