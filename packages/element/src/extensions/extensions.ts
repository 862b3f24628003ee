import { lineageOf } from '../controllers/language-controller.js';
import type { LazyExtension } from './extension.js';

export const EXTENSIONS: readonly LazyExtension[] = [
  // Languages, and the schema's own messages.
  {
    isNeeded: (host, spellings, { language }) =>
      !/^en\b/.test(language.tag) ||
      language.hasMetMap ||
      (host.translations ?? host.translator ?? host.messages) ||
      /^(title|description|translations|errors)\{|\w[@*]|^(localeKey|errorMessage)/m.test(spellings) ||
      // An English form in a right-to-left page.
      lineageOf(host).some((element) => (element as HTMLElement).dir === 'rtl'),
    load: () => import('./languages/languages.js'),
  },

  // The UI schema and custom widgets.
  {
    isNeeded: (host, spellings) => host.uiSchema ?? host.widgets ?? /^ui:/m.test(spellings),
    load: () => import('./ui.js'),
  },

  {
    isNeeded: (_, spellings) => /^(uniqueItems|flags)/m.test(spellings),
    load: () => import('../widgets/checkboxes.js'),
  },

  // Values that are defined elsewhere, and links.
  { isNeeded: (_, spellings) => /^\$data$/m.test(spellings), load: () => import('./data-references.js') },
  {
    isNeeded: (_, spellings) => /^value(Range|UniqueKeys)$/m.test(spellings),
    meanwhile: { live: { waiting: true } },
    load: () => import('./ranges.js'),
  },
  { isNeeded: (_, spellings) => /^links\{?$/m.test(spellings), load: () => import('./links.js') },

  // Styles and layouts.
  { isNeeded: (host) => host.lightDom || host.ownerDocument !== document, load: () => import('./base-styles.js') },
  { isNeeded: (host) => host.readOnly, load: () => import('./record.js') },
  {
    isNeeded: (host, spellings) => host.uiSchema ?? /^ui:/m.test(spellings),
    load: () => import('../layouts/layouts.js'),
  },
];
