import { PreparedSchema, SchemaError } from 'schema-form/core';
import { membersOf } from '../text/members-of.js';
import type { FileContent } from './read-file.js';

/** The files that a schema refers to, directly or through each other, by the URIs under which it asks for them. */
export function findReferences(schema: unknown, files: FileContent[], known: object = {}): Map<string, FileContent> {
  const found = new Map<string, FileContent>();
  for (let before = -1; before < found.size && files.length > 0;) {
    before = found.size;
    for (const uri of missingIn(schema, { ...known, ...byUri(found) })) {
      const file = files.find(({ json }) => idOf(json) === uri) ?? files.find(({ name }) => stem(name) === stem(uri));
      if (file) found.set(uri, file);
    }
  }
  return found;
}

export function byUri(references: Map<string, FileContent>): Record<string, unknown> {
  return Object.fromEntries([...references].map(([uri, { json }]) => [uri, json]));
}

const idOf = (json: unknown): string => String(membersOf(json).$id).replace(/#$/, '');

/** SchemaStore serves one file from several hosts, with and without its extension. */
const stem = (uri: string): string => uri.replace(/^.*\/|\.(json|ya?ml)$/g, '');

function missingIn(schema: unknown, schemas: Record<string, unknown>): readonly string[] {
  try {
    new PreparedSchema(schema as object, { schemas });
    return [];
  } catch (error) {
    return error instanceof SchemaError ? error.missing : [];
  }
}
