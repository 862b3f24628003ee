import { LazyModule } from '#model';
import type { Modules } from './renderer/render-context.js';

/** The parts of the element that load on demand. The model has its own in `form/features.ts`. */
export const LAZY_MODULES: Modules = {
  combobox: new LazyModule(() => import('./widgets/combobox/index.js')),
  custom: new LazyModule(() => import('./custom/customizer.js')),
  document: new LazyModule(() => import('./document/document.js')),
  file: new LazyModule(() => import('./widgets/file/file.js')),
  layouts: new LazyModule(() => import('./layouts/layouts.js')),
  links: new LazyModule(() => import('./links/links.js')),
  markdown: new LazyModule(() => import('./markdown/markdown.js')),
  rare: new LazyModule(() => import('./rare/rare-parts.js')),
  records: new LazyModule(() => import('./records/records.js')),
};
