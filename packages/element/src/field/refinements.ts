// The door to what few forms need of their plain controls.
export { refineDateBox } from '../widgets/date-box.js';
export { drawSuggestions } from '../widgets/suggestions.js';
export { drawLongDescription } from './long-description.js';
export { refineNameBox } from './name-box.js';
