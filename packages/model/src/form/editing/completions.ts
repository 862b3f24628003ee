import { fingerprint, type Json, type Key, type SchemaNode } from '#validator';
import { firstText } from '../../fields/labels.js';
import { constantsOf } from '../../schema/choices.js';
import { closure, declaredIn, propertyIn, reachOf, reachOfMember } from '../../schema/closure.js';
import { allowsNothing, itemSources } from '../../schema/members.js';
import { declaredTypes } from '../../schema/types.js';
import type { Form } from '../form.js';

export interface Completions {
  readonly names: readonly { readonly name: string; readonly description: string | undefined }[];
  readonly values: readonly Json[];
}

/** What any variant of the schema allows at some keys. It needs no field there, as a half-typed text has none. */
export function completionsAt({ store: { state } }: Form, keys: readonly Key[]): Completions {
  const inner = (nodes: SchemaNode[], key: Key) =>
    typeof key === 'number' ? reachOf(nodes.flatMap((node) => itemSources([node], key))) : reachOfMember(nodes, key);
  const nodes = keys.reduce(inner, reachOf(state.session ? [state.session.schema.root] : []));
  const names = [...new Set(declaredIn(nodes))].flatMap((name) => {
    const sources = propertyIn(nodes, name).filter((source) => !allowsNothing([source]));
    return sources[0] ? { name, description: firstText(state.language, closure(sources), 'description')?.text } : [];
  });
  const values = nodes.flatMap((node): Json[] => [
    ...(constantsOf(node) ?? []).map(({ value }) => value),
    ...(declaredTypes([node])?.includes('boolean') ? [true, false] : []),
  ]);
  return { names, values: [...new Map(values.map((value) => [fingerprint(value), value])).values()] };
}
