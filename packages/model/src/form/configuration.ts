import type { Json } from '#validator';
import { sameData } from '../common/differs.js';
import { sameItems } from '../common/same-items.js';
import { warnOnce } from '../common/warn-once.js';
import type { FieldError } from '../errors/field-error.js';
import { FORM_POLICY } from '../fields/form-policy.js';
import { layoutCode } from '../fields/layout-code.js';
import type { Presenter } from '../fields/pass.js';
import { UiResolver } from '../fields/ui-resolver.js';
import { Language } from '../i18n/language.js';
import type { FormSchema } from '../schema/form-schema.js';
import { keywordsUsed } from '../schema/keywords-used.js';
import type { FormState } from '../state/form-state.js';
import type { Settings } from '../state/settings.js';
import type { OnBadKey } from '../ui-schema/read-options.js';
import { FEATURES, isForeign, PLUGINS, type Feature } from './features.js';
import type { LazyModule } from './loader.js';
import type { Plugin, PluginModule } from './plugin.js';
import { SchemaSource } from './schema-source.js';
import type { Store } from './store.js';

/** Stands in for a plugin without which no value is valid. */
const PENDING: Plugin = { isPending: true };

/** Turns the options into the schema, plugins and settings of a `FormState`. */
export class Configuration {
  readonly source: SchemaSource;
  plugins: readonly Plugin[] = [];
  /** Whether something that changes labels or controls is still on its way. */
  loadingFeatures = false;
  readonly #made = new Map<Feature['module'], { plugin: Plugin; need: unknown; form: FormState }>();
  readonly #warn = warnOnce();
  #language: [lang: string, Language] | undefined;
  #presenter: [inputs: unknown[], Presenter] | undefined;

  constructor(private readonly store: Store) {
    const options = () => {
      const { schema } = store.options;
      return { ...store.options, schema: isForeign(schema) ? FEATURES.rules.loaded?.toJsonSchema(schema) : schema };
    };
    this.source = new SchemaSource(store.loader, options, () => store.reconfigure());
  }

  /** The plugin of a module, while the form has it. */
  pluginOf<P extends Plugin>(module: LazyModule<PluginModule<P>>): P | undefined {
    return this.#made.get(module)?.plugin as P | undefined;
  }

  /** @param isLoad Whether a value has just been loaded. */
  apply(isLoad = false): void {
    const { source } = this;
    const { state: form, options } = this.store;
    const lang = options.lang || 'en';
    if (this.#language?.[0] !== lang) this.#language = [lang, new Language(lang)];
    source.refresh(this.#language[1].tag);
    // The new value must not get the defaults of a schema that is on its way out.
    if (isLoad && source.loading) source.dropStale();

    const missing = this.#loadPlugins(source.schema);
    const schema = missing.some(({ holds }) => holds === 'schema') ? undefined : source.schema;
    const settings: Settings = {
      customError: options.customError,
      idPrefix: options.idPrefix,
      history: options.history,
      uploads: !!options.upload,
      layoutCode,
      defaults: options.defaults === 'hint' || form.isLocked ? 'hint' : 'fill',
      showErrors: form.isLocked ? 'submit' : (options.showErrors ?? 'touched'),
      markdown: !!options.markdown,
      disabled: !!options.disabled,
      readOnly: !!options.readOnly || form.isLocked,
      language: this.#language[1],
      policy: FORM_POLICY,
      presenter: this.#presenterFor(schema),
      plugins: this.plugins,
    };
    for (const plugin of this.plugins) Object.assign(settings, plugin.configure?.(options, schema, settings));
    this.loadingFeatures = missing.some(({ holds }) => holds !== 'nothing') || this.plugins.some((it) => it.isLoading);
    const isSame = schema === form.session?.schema && sameItems(Object.values(settings), Object.values(form.settings));
    if (!isSame) form.configure(schema, settings, source.isTranslation);
  }

  /** Most schemas have types, unions and constants, and few values miss them where no control offers the choice. */
  followErrors(): void {
    const { state, loader } = this.store;
    const { rareKeywords } = FEATURES;
    const isRare = ({ alternatives, matched, params, instanceLocation = '' }: FieldError) => {
      const { kind, shape } = state.fieldAt(instanceLocation);
      return alternatives?.[0] ?? matched ?? (params?.allowed ? !shape.choices : kind !== shape.kind);
    };
    if (!this.#made.has(rareKeywords) && state.errors.some(isRare) && loader.use(rareKeywords)) this.apply();
  }

  /** Makes the plugins that are needed, and ends the others. @returns The features whose code is on its way. */
  #loadPlugins(schema: FormSchema | undefined): Feature[] {
    const { state: form, options, loader } = this.store;
    const missing: Feature[] = [];
    const plugins = PLUGINS.flatMap((feature) => {
      const need = feature.isNeeded(options, schema);
      const module = need && loader.use(feature.module);
      const made = this.#made.get(feature.module);
      if (made && made.need === need && made.form === form) return made.plugin;
      made?.plugin.suspend?.();
      this.#made.delete(feature.module);
      if (module) {
        const plugin = module.createPlugin(form, this.store);
        this.#made.set(feature.module, { plugin, need, form });
        return plugin;
      }
      const hasFailed = loader.failed.has(feature.module);
      if (need && !hasFailed) missing.push(feature);
      return need && feature.judges?.(schema, hasFailed) ? PENDING : [];
    });
    if (!sameItems(plugins, this.plugins)) this.plugins = plugins;
    return missing;
  }

  /** Only a developer who has made a mistake needs the words for it. */
  readonly #onBadKey: OnBadKey = (key) =>
    this.store.loader.waitFor(FEATURES.rareKeywords.load().then(({ warningFor }) => this.#warn(warningFor(key))));

  #presenterFor(schema: FormSchema | undefined): Presenter | undefined {
    const { uiSchema, layout } = this.store.options;
    const hinted = this.plugins.find((plugin) => plugin.uiOptions)?.uiOptions;
    const hasKeys = schema && [...keywordsUsed(schema).keys()].some((keyword) => keyword.startsWith('ui:'));
    // Once there is one it stays, as it must take its options off the fields again.
    if (!(this.#presenter ?? hinted ?? layout ?? hasKeys) && (uiSchema ?? null) === null) return undefined;
    const inputs = [uiSchema, hinted];
    const kept = sameData(inputs, this.#presenter?.[0]) && this.#presenter![1];
    this.#presenter = [inputs, kept || new UiResolver(uiSchema as Json, this.#onBadKey, hinted)];
    return this.#presenter[1];
  }
}
