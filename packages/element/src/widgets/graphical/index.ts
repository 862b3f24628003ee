export { color } from './color.js';
export { range } from './range.js';
export { renderSwitch as switch } from './switch.js';
