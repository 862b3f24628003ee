export type { Json } from '#validator';
export type { ParseTextOptions } from './document/text-document.js';
export { inferSchema } from './infer-schema.js';
export type { PatchOperation } from './origin/follow-patch.js';
export { parseText, type TextFile } from './parse-text.js';
export { TextError } from './source/text-error.js';
export type { TextFormat, YamlVersion } from './source/tree.js';
/** @internal For `schema-form/editor`. */
export { OpenText } from './document/open-text.js';
/** @internal */
export type { Marks } from './document/marks.js';
/** @internal */
export { changeBetween } from './source/change.js';
