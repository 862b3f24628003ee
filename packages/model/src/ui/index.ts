// The door to what loads only with a UI schema or custom widgets.
export { checkValue } from '../validator.js';
export { BUILT_IN_WIDGETS, builtInWidget, canEdit } from './built-in-widgets.js';
export { fieldFacts, type FieldFacts } from '../widgets/field-facts.js';
export { isKnownKey, type Warn } from './read-options.js';
export { UI_KEYS } from './ui-keys.js';
export { UiResolver } from './ui-resolver.js';
export { innerMessages, leaveWhole, setWhole } from '../widgets/whole-value.js';
