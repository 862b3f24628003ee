import { PreparedSchema, SchemaError } from 'schema-form/core';
import { bodiesOf, isOpenApi } from '../schema/openapi.js';
import { offsetOf } from '../text/offset-of.js';
import { readText } from '../text/read-text.js';
import { TextError } from '../text/text-error.js';
import type { DocumentName } from './documents.js';

const OBJECTS: Partial<Record<DocumentName, string>> = {
  uiSchema: 'A UI schema is an object.',
  schemas: 'The references are an object that has a schema for each URI.',
};

/**
 * What the text of a JSON editor stands for.
 * @param references The documents that a schema may refer to.
 * @throws If the form cannot use it.
 */
export function readDocument(name: DocumentName, text: string, references: unknown): unknown {
  // Compact lines, which are not JSON.
  if (name === 'errors' && /^[ \t-]*at ['"]/m.test(text)) return text;
  const json = readText(text, 'json');
  if (name === 'schema' && json !== undefined)
    checkSchema(json, text, references as Record<string, unknown> | undefined);
  if (OBJECTS[name] && json !== undefined && (typeof json !== 'object' || !json || Array.isArray(json))) {
    throw new TextError(OBJECTS[name], text, offsetOf(text, ''));
  }
  return json;
}

function checkSchema(json: unknown, text: string, schemas: Record<string, unknown> = {}): void {
  if (isOpenApi(json)) {
    // A fault in one body shows in the form, so that another can still be picked.
    if (bodiesOf(json).length > 0) return;
    throw new TextError('This OpenAPI document has no request body and no named schema.', text, 0);
  }
  try {
    new PreparedSchema(json as object, { schemas });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const pointer = decodeURIComponent(error.location.split('#')[1] ?? '');
    const files = new Intl.ListFormat('en').format(error.missing.map((uri) => uri.replace(/^.*\/(?=.)/, '')));
    const advice = files && `. The playground fetches nothing: drop ${files} on the page too.`;
    throw new TextError(error.message + advice, text, offsetOf(text, pointer));
  }
}
