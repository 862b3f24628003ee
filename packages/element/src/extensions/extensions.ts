import type { LazyExtension } from './extension.js';

export const EXTENSIONS: readonly LazyExtension[] = [
  // Languages, and the schema's own messages.

  // The UI schema and custom widgets.
  { isNeeded: (host, spellings) => host.uiSchema ?? /^ui:/m.test(spellings), load: () => import('./ui.js') },

  // Values that are defined elsewhere, and links.
  { isNeeded: (_, spellings) => /^\$data$/m.test(spellings), load: () => import('./data-references.js') },

  // Styles and layouts.
  { isNeeded: (host) => host.lightDom, load: () => import('../styles/light-dom.js') },
];
