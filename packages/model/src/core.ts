// Published as `schema-form/core`, where a form compiles and words any schema at once.
import { provideLayout } from './fields/provide-layout.js';
import { FEATURES } from './form/features.js';
import * as rareKeywords from './form/plugins/rare-keywords.js';
import { provideExtras } from './schema/extras.js';

export * from './index.js';

provideExtras();
provideLayout();
FEATURES.rareKeywords.loaded = rareKeywords;
