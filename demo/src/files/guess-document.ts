import type { Json } from 'schema-form';
import type { DocumentName } from '../state/documents.js';

const TYPES: Json[] = ['object', 'array', 'string', 'number', 'integer', 'boolean'];
const STRUCTURE = ['properties', '$defs', 'definitions', '$ref', 'allOf', 'anyOf', 'oneOf', 'enum'];

/** Which editor a dropped file is meant for. */
export function guessDocument(fileName: string, json: Json): DocumentName {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return 'value';
  const { $schema, type } = json;
  // A data file also names its schema in `$schema`.
  if (typeof $schema === 'string') return /json-schema\.org\/(draft|schema)/.test($schema) ? 'schema' : 'value';
  const isSchema =
    type === undefined ? STRUCTURE.some((keyword) => keyword in json) : TYPES.includes([type].flat()[0]!);
  if (isSchema) return 'schema';
  if (/"ui:\w+":/.test(JSON.stringify(json))) return 'uiSchema';
  return /schema/i.test(fileName) ? 'schema' : 'value';
}
