export { color } from './color.js';
export { range } from './range.js';
export { renderSwitch as switch } from './switch.js';
export { dateParts as 'date-parts' } from './date-parts.js';
export { writtenDate as 'written-date' } from './written-date.js';
