// The door to what loads only with a UI schema.
export { UiResolver } from './ui-resolver.js';
