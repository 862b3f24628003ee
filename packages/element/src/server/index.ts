// Published as `schema-form/server`.
export type { PostLimits, ServerOptions } from './options.js';
export { readForm, type FormResult } from './read-form.js';
export { renderForm } from './render-form.js';
export { renderStyles } from './styles.js';
