import { isPlain } from '../common/differs.js';
import { hasLanguageMap, hasTranslations } from '../i18n/translation/needs-translation.js';
import { preparedSchemas, type FormSchema } from '../schema/form-schema.js';
import { hasLazyHints } from '../schema/hints.js';
import { keywordsUsed } from '../schema/keywords-used.js';
import { LazyModule } from './loader.js';
import type { FormOptions } from './options.js';
import type { PluginModule } from './plugin.js';

/** The parts of the model that load on demand. */
export const FEATURES = {
  /** Fetching a schema and the documents that it refers to, and compiling what few schemas use. */
  loading: new LazyModule(() => import('./loading/load-schema.js')),
  /** Reading `errors`, and placing them on their fields. */
  serverErrors: new LazyModule(() => import('./plugins/read-errors.js')),
  /** Reading a pasted date in any form that a language writes. */
  dateReader: new LazyModule(() => import('../i18n/read-date.js')),
  /** Other languages than English, and a schema's own messages. */
  translation: new LazyModule(() => import('./translation/translation.js')),
  /** Value ranges, and the choices and messages of `$data`. */
  liveData: new LazyModule(() => import('./plugins/ranges.js')),
  /** `validator`, `computed`, and a Standard Schema as the schema. */
  rules: new LazyModule(() => import('./plugins/rules.js')),
  /** What vendors' keywords and annotations say of order, widgets, headings and texts. */
  hints: new LazyModule(() => import('./plugins/hints.js')),
  /** `layout: 'auto'`. */
  autoLayout: new LazyModule(() => import('./plugins/auto-layout.js')),
  /** The messages that few forms show, and spelling a URL or a time so that the schema accepts it. */
  rareKeywords: new LazyModule(() => import('./plugins/rare-keywords.js')),
  /** The policy and actions of `mode: 'document'`. */
  document: new LazyModule(() => import('./document/document.js')),
  /** Hyper-Schema links. */
  links: new LazyModule(() => import('./plugins/field-links.js')),
  /** Merging a new `saved`, saving, proposals and drafts. */
  records: new LazyModule(() => import('./records/records.js')),
  /** `streaming` and `showAll`. */
  approval: new LazyModule(() => import('./approval/approval.js')),
};

export interface Feature {
  readonly module: LazyModule<PluginModule>;
  /** Falsy for a form that can do without. Another text than before gets it a new plugin. */
  isNeeded(options: FormOptions, schema: FormSchema | undefined): string | boolean | undefined;
  /** What waits while its code loads: by default the fields, as it would change their labels or controls. */
  readonly holds?: 'schema' | 'nothing';
  /** Whether no value is valid without it: while its code loads, or for good if that fails. */
  readonly judges?: (schema: FormSchema | undefined, hasFailed: boolean) => boolean;
}

const RARE = /^(not$|flags|contains|pattern|m..Properties|format[EM]|format:(u|i[pr]|json|dur|.*hostname))/;

const uses = (schema: FormSchema | undefined, ...keywords: string[]) =>
  !!schema && keywords.some((keyword) => keywordsUsed(schema).has(keyword));

/** Whether a schema needs a closer look: it may be a Standard Schema, or none of either kind. */
export function isForeign(schema: unknown): schema is object {
  if (Object(schema) !== schema || preparedSchemas.has(schema as object)) return false;
  return (
    !isPlain(schema) ||
    Array.isArray(schema) ||
    Object.keys(schema).some((key) => key === '~standard' || Object(schema[key])['~standard'])
  );
}

/** The plugins, in the order in which their hooks are called. */
export const PLUGINS: readonly Feature[] = [
  {
    module: FEATURES.translation,
    isNeeded: ({ lang, translations, translator, messages, uiSchema }, schema) =>
      !/^en(?![a-z])/i.test(lang || 'en') ||
      !!(translations ?? translator ?? messages) ||
      hasLanguageMap(uiSchema) ||
      (schema && hasTranslations(schema)),
  },
  {
    module: FEATURES.liveData,
    // Which functions the handlers are does not matter, so a new `sources` object resets nothing.
    isNeeded: ({ sources }, schema) =>
      uses(schema, 'valueRange', 'valueUniqueKeys', '$data') &&
      JSON.stringify(Object.entries(sources ?? {}).map(([range, source]) => [range, !source?.search, !source?.has])),
    judges: (schema, hasFailed) => !hasFailed && uses(schema, 'valueRange', 'valueUniqueKeys'),
  },
  {
    module: FEATURES.rules,
    isNeeded: ({ schema, validator, computed }) => isForeign(schema) || !!(validator ?? computed),
    judges: () => true,
  },
  { module: FEATURES.hints, isNeeded: (_, schema) => schema && hasLazyHints(schema) },
  { module: FEATURES.autoLayout, isNeeded: ({ layout }) => layout === 'auto' },
  {
    module: FEATURES.rareKeywords,
    // An error may have asked for it.
    isNeeded: (_, schema) =>
      !!FEATURES.rareKeywords.loaded ||
      (schema && [...keywordsUsed(schema).keys()].some((keyword) => RARE.test(keyword))),
    holds: 'nothing',
  },
  { module: FEATURES.links, isNeeded: (_, schema) => uses(schema, 'links') },
  // Until its policy is there, a document would get a field for all that its schema declares.
  { module: FEATURES.document, isNeeded: ({ mode, showAll }) => mode === 'document' && !showAll, holds: 'schema' },
  {
    module: FEATURES.records,
    isNeeded: ({ recordKey, saved, saveRecord, hasOffers }) =>
      (recordKey ?? saved ?? saveRecord ?? hasOffers ?? null) !== null,
  },
  {
    module: FEATURES.approval,
    // It stays, as a value that was streamed gets no defaults afterwards either.
    isNeeded: ({ streaming, showAll }) => !!FEATURES.approval.loaded || streaming || showAll,
    holds: 'schema',
    judges: () => true,
  },
];
