import { sameData } from '../../common/differs.js';
import { memoize } from '../../common/memoize.js';
import { rewordWith } from '../../errors/schema-messages/reword.js';
import type { Wording } from '../../errors/wording.js';
import { Language } from '../../i18n/language.js';
import { TranslatedLanguage } from '../../i18n/translation/translated-language.js';
import type { FormSchema } from '../../schema/form-schema.js';
import type { FormState } from '../../state/form-state.js';
import type { FormOptions } from '../options.js';
import { FEATURES } from '../features.js';
import type { Plugin } from '../plugin.js';
import type { Store } from '../store.js';
import { LanguageFiles, type TranslationHost } from './language-files.js';

/** The files that a form has loaded serve all its records. */
const translationOf = memoize(
  (store: Store) =>
    new Translation({
      loadDocument: async (...request) => (await FEATURES.loading.load()).loadDocument(store.options, ...request),
      waitFor: (work, signal) => store.loader.waitFor(work, signal),
      changed: () => store.reconfigure(),
    }),
);

export function createPlugin(_: FormState, store: Store): Plugin {
  return translationOf(store);
}

/** Keeps one form's wording in line with its language, its schema and the host's translations. */
class Translation implements Plugin {
  readonly #byTag = new Map<string, LanguageFiles>();
  #files: LanguageFiles | undefined;
  #origin: unknown[] = [];
  #inputs: unknown[] = [];
  #shown: (Wording & { schema: FormSchema | undefined }) | undefined;

  constructor(private readonly host: TranslationHost) {}

  get isLoading(): boolean {
    return !!this.#files?.loading;
  }

  /** The same wording for as long as nothing in it has changed. */
  configure(options: FormOptions, schema: FormSchema | undefined): Wording {
    const { tag } = new Language(options.lang || 'en');
    const { messages, translations, translator } = options;
    const files = this.#filesFor(tag, options);
    const inputs = [files, files.arrivals, schema, translator, messages, translations];
    if (!sameData(inputs, this.#inputs)) {
      const { templates, documents } = files;
      const language = new TranslatedLanguage(tag, {
        schema,
        templates,
        documents,
        messages,
        translations,
        translator,
      });
      language.requestDocuments();
      // The old language stays until the new one is complete, so that the form changes once.
      if (!files.loading || !this.#shown || this.#shown.schema !== schema) {
        this.#shown = { language, schema, reword: schema && rewordWith(schema, language) };
      }
    }
    this.#inputs = inputs;
    return { language: this.#shown!.language, reword: this.#shown!.reword };
  }

  #filesFor(tag: string, { schema, src, schemas, loadSchema }: FormOptions): LanguageFiles {
    const origin = [schema, src, schemas, !loadSchema];
    if (!sameData(origin, this.#origin)) this.#byTag.clear();
    this.#origin = origin;
    const files = this.#byTag.get(tag) ?? new LanguageFiles(this.host, tag);
    if (files !== this.#files && this.#files?.loading) {
      this.#files.abandon();
      for (const [other, kept] of this.#byTag) if (kept === this.#files) this.#byTag.delete(other);
    }
    this.#byTag.set(tag, files);
    return (this.#files = files);
  }
}
