// What the form builds on. Not an entry point of the published package.
export * from './index.js';
export { collectLinks } from './collect-links.js';
