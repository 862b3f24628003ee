import type { Format } from '../keyword.js';
import { toRegExp } from '../regexp.js';

export const FORMATS: Record<string, Format | RegExp> = {
  regex: (text) => toRegExp(text) !== undefined,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};
