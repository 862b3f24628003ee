// The small things that lazy chunks share. Imported from here they load as one file, and not as one each.
export { live } from 'lit/directives/live.js';
export { repeat } from 'lit/directives/repeat.js';
export { adoptSheet, adoptStyles } from './adopt-styles.js';
export { boxStyles } from './widgets/box-styles.js';
export { CROSS, iconButton } from './widgets/icon-button.js';
export { optionsStyles } from './widgets/options-styles.js';
