export type { Json } from '#validator';
export type { PatchOperation } from './origin/follow-patch.js';
export { parseText, type ParseTextOptions, type TextFile } from './parse-text.js';
export { TextError } from './source/text-error.js';
export type { TextFormat } from './source/tree.js';
