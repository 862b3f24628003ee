// Small parts that few forms have, in one chunk.
export { recordStyles } from '../styles/record.js';
export { renderCheckStatus } from '../templates/check-status.js';
export * from '../widgets/graphical/index.js';
export { warnOfOptions } from '../renderer/option-warnings.js';
