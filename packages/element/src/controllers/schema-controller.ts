import type { ReactiveController, ReactiveElement } from 'lit';
import { compileForm, differs, loadForm, SchemaError, type CompileOptions, type FormSchema } from '../model.js';
import type { View } from '../view.js';

/** Gives the document at a URI, or a promise of it; `undefined` for one that it does not have. */
export type SchemaLoader = (uri: string, signal: AbortSignal) => unknown;

interface Host extends ReactiveElement, Pick<CompileOptions, 'schemas' | 'formats' | 'keywords' | 'assertFormats'> {
  readonly schema: unknown;
  readonly src: string | undefined;
  readonly loadSchema: SchemaLoader | undefined;
}

const reading = () => import('../reading/read-schema.js');

/** Gets the schema from the property, the URL or the child script, with what it refers to. Only the newest load counts. */
export class SchemaController implements ReactiveController {
  schema: FormSchema | undefined;
  error: Error | undefined;
  #run: AbortController | undefined;
  #data: unknown[] = [];
  #code: unknown[] = [];
  #loader: SchemaLoader | undefined;
  #observer: MutationObserver | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: View,
  ) {
    host.addController(this);
  }

  get loading(): boolean {
    return !!this.#run;
  }

  hostConnected(): void {
    // The parser and frameworks add the script after the element.
    this.#observer ??= new MutationObserver(() => this.host.requestUpdate());
    this.#observer.observe(this.host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Starts a load if anything that the schema comes from has changed. */
  refresh(): this {
    const { schema, src, schemas, formats, keywords, assertFormats, loadSchema } = this.host;
    const script = (schema ?? (src || null)) === null ? this.#script() : undefined;
    const data = [schema ?? undefined, src || undefined, script, schemas, assertFormats];
    const code = [formats, keywords].flatMap((table) => Object.entries(table ?? {}).flat());
    const isNew =
      data.some((item, index) => differs(item, this.#data[index])) ||
      code.length !== this.#code.length ||
      code.some((item, index) => item !== this.#code[index]) ||
      (!!this.error && !this.#loader && !!loadSchema);
    [this.#data, this.#code, this.#loader] = [data, code, loadSchema];
    if (isNew) this.#start(script);
    return this;
  }

  /** Stops showing the old schema while the new one loads. */
  dropStale(): void {
    this.schema = undefined;
  }

  #script(): string | undefined {
    const script = this.host.querySelector(':scope > script[type="application/schema+json"]');
    if (script) this.#observer?.observe(script, { childList: true, characterData: true, subtree: true });
    return script?.textContent ?? undefined;
  }

  #start(script: string | undefined): void {
    const { schema, src, schemas, formats, keywords, assertFormats } = this.host;
    const options = { schemas, formats, keywords, assertFormats };
    this.#run?.abort();
    this.#run = this.error = undefined;
    if ((schema ?? (src || script) ?? null) === null) return this.dropStale();
    try {
      // What needs no loading is drawn in the same update.
      if ((schema ?? null) !== null || !src) {
        this.schema = compileForm(schema ?? JSON.parse(script!), options);
        return;
      }
    } catch (error) {
      const isUnread = error instanceof SchemaError ? error.missing.length > 0 : error instanceof SyntaxError;
      if (!isUnread) return this.#fail(error);
    }
    const run = (this.#run = new AbortController());
    const done = this.#load(script, options, run.signal).then(
      (loaded) => run === this.#run && void (this.schema = loaded),
      (error: unknown) => run === this.#run && this.#fail(error),
    );
    const abandoned = new Promise((resolve) => run.signal.addEventListener('abort', resolve));
    this.view.waitFor(
      Promise.race([done, abandoned]).then(() => {
        if (run === this.#run) this.#run = undefined;
        this.host.requestUpdate();
      }),
    );
  }

  async #load(script: string | undefined, options: CompileOptions, signal: AbortSignal): Promise<FormSchema> {
    const { schema, src } = this.host;
    const { fetchJson, parseJson } = await reading();
    const url = src ? new URL(src, this.host.baseURI) : undefined;
    const fetched = url && (schema ?? null) === null ? await fetchJson(url.href, signal) : undefined;
    const document = schema ?? (fetched ? fetched.json : parseJson(script!, 'The schema in the script element'));
    return loadForm(document, { ...options, baseUri: fetched?.url ?? url?.href }, async (uri) => {
      if (this.host.loadSchema) return this.host.loadSchema(uri, signal);
      // A schema must not make the page call other hosts.
      const isSameOrigin = url && /^https?:/.test(url.origin) && uri.startsWith(`${url.origin}/`);
      return isSameOrigin ? (await fetchJson(uri, signal)).json : undefined;
    });
  }

  #fail(error: unknown): void {
    this.schema = undefined;
    this.error = error instanceof Error ? error : new Error(String(error));
  }
}
