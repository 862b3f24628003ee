import { FEATURES } from '../features.js';
import * as rareKeywords from './rare-keywords.js';

export { setErrors } from '../../edits/set-errors.js';
export { readErrors } from '../../errors/server/read-errors.js';

// A server's errors may be of any keyword, whatever the form's own schema uses.
FEATURES.rareKeywords.loaded = rareKeywords;
