// Published as `schema-form/core`, where a form compiles any schema at once.
import { provideExtras } from './schema/extras.js';

export * from './index.js';

provideExtras();
