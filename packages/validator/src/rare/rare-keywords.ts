import type { Dialect } from '../dialects.js';
import type { Keyword } from '../keyword.js';
import { contains } from '../keywords/contains.js';
import { formatBounds } from '../keywords/format-range.js';
import { formatKeyword } from '../keywords/format.js';
import { unevaluatedItems, unevaluatedProperties } from '../keywords/unevaluated.js';
import { ALL_FORMATS } from './rare-formats.js';

/** Under a meta-schema that asks for formats to be asserted. */
export const assertedFormat = formatKeyword(ALL_FORMATS, true);

const RARE: Record<string, Keyword> = {
  contains,
  unevaluatedItems,
  unevaluatedProperties,
  format: formatKeyword(ALL_FORMATS),
  ...formatBounds,
};

/** Fills the places that an official dialect holds open. */
export function withRareKeywords(dialect: Dialect): Dialect {
  const keywords = [...dialect.keywords].map(([name, keyword]) => [name, RARE[name] ?? keyword] as const);
  return { ...dialect, keywords: new Map(keywords) };
}
