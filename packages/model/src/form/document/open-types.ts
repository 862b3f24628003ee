import type { Field } from '../../fields/field.js';
import { withPick } from '../../parts/part.js';
import type { Applied } from '../../schema/applied.js';
import { branchesIn } from '../../schema/closure.js';
import { ALL_TYPES, hintedTypes } from '../../schema/types.js';

/** A union with a branch that names no type takes any, whichever the schema around it is mainly about. */
export function openTypes(field: Field, applied: Applied): void {
  const isOpen = !applied.types && !applied.choices && applied.nodes.some((node) => branchesIn(node)[0]);
  const hinted = isOpen && hintedTypes(applied.nodes);
  if (!hinted) return;
  applied.types = [...new Set([...hinted, ...ALL_TYPES])];
  if (field.input.picks?.type === undefined) field.part = withPick(field.part, 'type', 0);
}
