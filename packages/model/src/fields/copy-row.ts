import type { SchemaNode } from '#validator';
import type { Field } from './field.js';
import { closure, isReadOnly } from '../schema/closure.js';
import { itemSources, propertySources } from '../schema/members.js';
import { assemble, copyOf, newPart, partsOf, withInput, type Part } from '../parts/part.js';
import { withMembers, withRows } from '../parts/with-value.js';

/** The part of a row's list, with a copy of the row after it. */
export function withCopyOf(field: Field): Part {
  const { part } = field.parent!;
  const row = withInput(withoutReadOnly(copyOf(field.part), field), { edited: true });
  return withRows(part, partsOf(part).toSpliced((field.key as number) + 1, 0, row));
}

/** A read-only property, such as an id, belongs to the row that the server gave it to. */
function withoutReadOnly(copy: Part, { children, kind, isUnbuilt, shape }: Field): Part {
  if (isUnbuilt) return withoutDeclaredReadOnly(copy, shape.nodes);
  if (!children[0] || copy.value === undefined) return copy;
  const parts = partsOf(copy).map((part, index) => {
    const field = children[index]!;
    const isOwn = field.role === 'property' && !field.isTag && (field.ui.readonly ?? field.shape.readOnly);
    return isOwn ? newPart(undefined, part.name) : withoutReadOnly(part, field);
  });
  const changed = parts.filter((part, index) => part.value !== children[index]!.value);
  if (kind === 'list') return changed[0] ? withRows(copy, parts) : copy;
  return withMembers(copy, parts, new Map(changed.map(({ name, value }) => [name!, value])));
}

/** The same by the schema alone, for a fold that has no fields yet. */
function withoutDeclaredReadOnly(copy: Part, nodes: readonly SchemaNode[]): Part {
  const children = partsOf(copy).flatMap((part, index) => {
    const sources = part.name === undefined ? itemSources(nodes, index) : propertySources(nodes, part.name);
    return part.name !== undefined && isReadOnly(sources) ? [] : withoutDeclaredReadOnly(part, closure(sources));
  });
  return partsOf(copy)[0] ? { ...copy, children, value: assemble(children, copy.value!) } : copy;
}
