export { keepFocus } from './keep-focus.js';
export { notices, warnOfDraft } from './notices.js';
export { proposals } from './proposals.js';
