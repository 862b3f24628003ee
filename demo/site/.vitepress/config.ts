// The type checker skips a folder whose name begins with a dot, so the code lies outside.
export { default } from '../config.js';
