import type { JsonPatch } from 'schema-form/core';
import { formatOf, readText } from '../text/read-text.js';
import { toText } from '../text/to-text.js';
import type { Draft } from './documents.js';

/** The value's text as it was last opened or typed, and how the form's value goes back into it. */
export interface ValueText {
  readonly value: unknown;
  /** @param patch The form's changes since it loaded the value. */
  write(value: unknown, patch?: JsonPatch): string;
}

export const NO_TEXT: ValueText = { value: undefined, write: (value) => toText(value) };

/** A file keeps its layout, and so does any text with comments or in YAML. Plain JSON is laid out afresh. */
export function readValueText({ value: text, fileName }: Draft): ValueText {
  const { value, write } = readText(text, formatOf(text, fileName));
  const keepsLayout = !!fileName || !isPlainJson(text);
  return {
    value,
    write(next, patch) {
      if (!keepsLayout || next === undefined) return toText(next);
      try {
        return write(next, patch);
      } catch {
        // The form may have started from another value than the text's, as when that holds nothing but comments.
        return write(next);
      }
    },
  };
}

function isPlainJson(text: string): boolean {
  try {
    JSON.parse(text.trim() || 'null');
    return true;
  } catch {
    return false;
  }
}
