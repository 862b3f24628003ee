// The door to what loads only with a layout.
export { checkStep } from './check-step.js';
export { problemCounts } from './problem-counts.js';
export { sectionsOf, type Section } from './sections.js';
export { tableColumns } from './table-columns.js';
