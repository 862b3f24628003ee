import jsonPointer from 'json-pointer';
import { membersOf } from '../text/members-of.js';

/** A schema in an OpenAPI document that a form can be made of. */
export interface Body {
  /** Where the document has it, which also names it in a share link. */
  id: string;
  /** That of the schema, which several bodies may share. */
  pointer: string;
  label: string;
  group: 'Request bodies' | 'Schemas';
}

interface Place {
  tokens: string[];
  members: Record<string, unknown>;
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export function isOpenApi(json: unknown): boolean {
  const { openapi, swagger, paths, components, webhooks } = membersOf(json);
  return /^[23](\.|$)/.test(String(openapi ?? swagger)) && !!(paths ?? components ?? webhooks);
}

/** The request bodies of an OpenAPI 3 or Swagger 2 document, and then its named schemas. */
export function bodiesOf(document: unknown): Body[] {
  const at = (tokens: string[]): Place => ({
    tokens,
    members: membersOf(tokens.reduce((json, key) => membersOf(json)[key], document)),
  });
  /** A member, or what it refers to within the document. */
  const inside = (outer: Place, key: string): Place => {
    let place = at([...outer.tokens, key]);
    const seen = new Set<unknown>();
    for (
      let ref;
      typeof (ref = place.members.$ref) === 'string' && ref.startsWith('#/') && !seen.has(ref);
      seen.add(ref)
    )
      place = at(jsonPointer.parse(decoded(ref).slice(1)));
    return place;
  };
  const all = (outer: Place): [string, Place][] => Object.keys(outer.members).map((key) => [key, inside(outer, key)]);

  /** What has the `schema` of an operation's body. Of several media types, JSON is preferred. */
  const holderIn = (operation: Place, path: Place): Place | undefined => {
    const types = all(inside(inside(operation, 'requestBody'), 'content')).filter(([, it]) => 'schema' in it.members);
    const parameters = [operation, path].flatMap((owner) => all(inside(owner, 'parameters')));
    const found = types.find(([type]) => /json/.test(type)) ?? types[0];
    return (found ?? parameters.find(([, { members }]) => members.in === 'body' && 'schema' in members))?.[1];
  };

  const requests = ['paths', 'webhooks'].flatMap((section) =>
    all(at([section])).flatMap(([name, path]) =>
      all(path).flatMap(([method, operation]): Body[] => {
        const holder = METHODS.includes(method) && holderIn(operation, path);
        if (!holder) return [];
        const { summary } = operation.members;
        const label = `${method.toUpperCase()} ${name}${typeof summary === 'string' ? ` – ${summary}` : ''}`;
        const pointer = jsonPointer.compile([...holder.tokens, 'schema']);
        return [{ id: jsonPointer.compile([section, name, method]), pointer, label, group: 'Request bodies' }];
      }),
    ),
  );
  const named = [['components', 'schemas'], ['definitions']].flatMap((tokens) =>
    Object.keys(at(tokens).members).map((label): Body => {
      const pointer = jsonPointer.compile([...tokens, label]);
      return { id: pointer, pointer, label, group: 'Schemas' };
    }),
  );
  return [...requests, ...named];
}

function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    // A stray % stands for itself.
    return reference;
  }
}
