import { membersOf } from '../text/members-of.js';
import { bodiesOf, isOpenApi, type Body } from './openapi.js';

/** With more declared properties than this, a form of all of them is too long to read. */
const LARGE = 60;
const API = 'openapi.json';

/** What the element gets for the document in the schema's editor. */
export interface FormSource {
  schema: unknown;
  schemas: Record<string, unknown> | undefined;
  /** The mode that suits it. */
  mode: 'form' | 'document';
  /** For an OpenAPI document: what there is to pick, and what is picked. */
  api?: { bodies: Body[]; body: Body };
}

/** @param bodyId The picked body of an OpenAPI document. If it has no such body, the first is taken. */
export function formSource(document: unknown, references: unknown, bodyId: string): FormSource {
  const schemas = references as FormSource['schemas'];
  const bodies = isOpenApi(document) ? bodiesOf(document) : [];
  const body = bodies.find(({ id }) => id === bodyId) ?? bodies[0];
  if (!body)
    return {
      schema: document,
      schemas,
      mode: document === undefined || countProperties([document, schemas]) > LARGE ? 'document' : 'form',
    };
  return {
    schema: { $ref: `${API}#${body.pointer.split('/').map(encodeURIComponent).join('/')}` },
    schemas: { ...schemas, [API]: document },
    mode: 'form',
    api: { bodies, body },
  };
}

function countProperties(json: unknown): number {
  const members = membersOf(json);
  const own = Object.keys(membersOf(members.properties)).length;
  return Object.values(members).reduce<number>((sum, member) => sum + countProperties(member), own);
}
