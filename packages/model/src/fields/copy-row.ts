import type { Field } from './field.js';
import { copyOf, newPart, partsOf, withInput, type Part } from '../parts/part.js';
import { withMembers, withRows } from '../parts/with-value.js';

/** The part of a row's list, with a copy of the row after it. */
export function withCopyOf(field: Field): Part {
  const { part } = field.parent!;
  const row = withInput(withoutReadOnly(copyOf(field.part), field), { edited: true });
  return withRows(part, partsOf(part).toSpliced((field.key as number) + 1, 0, row));
}

/** A read-only property, such as an id, belongs to the row that the server gave it to. */
function withoutReadOnly(copy: Part, { children, kind }: Field): Part {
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
