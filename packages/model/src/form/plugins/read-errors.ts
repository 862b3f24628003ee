export { setErrors } from '../../edits/set-errors.js';
export { readErrors } from '../../errors/server/read-errors.js';
