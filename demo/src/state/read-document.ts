import { compile, SchemaError } from 'schema-form/validator';
import { offsetOf, parseJsonc } from '../text/parse-jsonc.js';
import { TextError } from '../text/text-error.js';
import type { DocumentName } from './documents.js';

/**
 * What an editor's text stands for, as the element's property of that name takes it.
 * @throws If the form cannot use it.
 */
export function readDocument(name: DocumentName, text: string): unknown {
  // Compact lines, which are not JSON.
  if (name === 'errors' && /^[ \t-]*at ['"]/m.test(text)) return text;
  const json = parseJsonc(text);
  if (name === 'schema') checkSchema(json, text);
  if (name === 'uiSchema' && json !== undefined && (typeof json !== 'object' || !json || Array.isArray(json))) {
    throw new TextError('A UI schema is an object.', text, offsetOf(text, ''));
  }
  return json;
}

function checkSchema(json: unknown, text: string): void {
  if (json === undefined) throw new TextError('Write a schema, such as { "type": "string" }.', text, 0);
  try {
    compile(json, { assertFormats: true, dataReferences: true });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const pointer = decodeURIComponent(error.location.split('#')[1] ?? '');
    const advice = error.missing.length > 0 ? '. The playground fetches nothing: put that document under "$defs".' : '';
    throw new TextError(error.message + advice, text, offsetOf(text, pointer));
  }
}
