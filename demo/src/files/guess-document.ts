import type { Json } from 'schema-form';
import { isOpenApi } from '../schema/openapi.js';
import type { DocumentName } from '../state/documents.js';
import { membersOf } from '../text/members-of.js';

const TYPES: Json[] = ['object', 'array', 'string', 'number', 'integer', 'boolean'];
const STRUCTURE = ['properties', '$defs', 'definitions', '$ref', 'allOf', 'anyOf', 'oneOf', 'enum'];

/** Data has these too, so they make a schema only of a file that is named as one. */
const WEAK_KEYWORDS = /^(\$\w+|title|description|required|items|if|not|const|\w+Properties|propertyNames)$/;
const DIALECT = /json-schema\.org\/(draft|schema|v1)|spec\.openapis\.org\/oas\/[\d.]+\/dialect/;

/** Whether a file says that it is a schema, by its `$schema` or else by its name. */
export function declaresSchema(fileName: string, json: Json): boolean {
  const { $schema } = membersOf(json);
  return typeof $schema === 'string' ? DIALECT.test($schema) : /schema/i.test(fileName);
}

/** Which editor a dropped file is meant for. */
export function guessDocument(fileName: string, json: Json): DocumentName {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return 'value';
  const { $schema, type } = json;
  if (isOpenApi(json)) return 'schema';
  // A data file also names its schema in `$schema`.
  if (typeof $schema === 'string') return declaresSchema(fileName, json) ? 'schema' : 'value';
  const isSchema =
    type === undefined ? STRUCTURE.some((keyword) => keyword in json) : TYPES.includes([type].flat()[0]!);
  if (isSchema) return 'schema';
  if (/"ui:\w+":/.test(JSON.stringify(json))) return 'uiSchema';
  const keys = Object.keys(json);
  const mostlyKeywords = keys.filter((key) => WEAK_KEYWORDS.test(key)).length >= keys.length / 2;
  return mostlyKeywords && declaresSchema(fileName, json) ? 'schema' : 'value';
}
