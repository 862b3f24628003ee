import { member, type SchemaNode } from '#validator';
import { FORM_LIMITS } from '../../common/limits.js';
import { branchesIn } from '../../schema/closure.js';
import type { ServerError, Segment } from './server-error.js';
import { matchKeys } from './match-keys.js';
import { splitLocation } from './split-location.js';
import type { ValueNode } from './value-node.js';

/** A move to a member of the value, or into one branch of a schema's keyword. */
export interface Step {
  readonly keyword: string;
  /** The index or name of the subschema, where the keyword has several. */
  readonly branch?: string | undefined;
  readonly instance: ValueNode;
  readonly node?: SchemaNode | undefined;
}

/** A server error, resolved against the form's schema and value. */
export interface ResolvedError {
  readonly error: ServerError;
  readonly instance: ValueNode;
  readonly steps: readonly Step[];
  /** Whether the steps follow the validator's evaluation path, and not only the path in the value. */
  readonly exact: boolean;
  /** Absent where it is about a whole schema or names none, and empty for the schema `false`. */
  readonly keyword: string | undefined;
  /** The schema that the keyword stands in. */
  readonly node?: SchemaNode | undefined;
  readonly keywordLocation?: string | undefined;
}

/** Finds the part of the value that an error is about. A path deeper than any field can be is truncated. */
export function resolveLocation(root: ValueNode, error: ServerError): ResolvedError {
  const { location = [], namesBranches, keyword } = error;
  const given = typeof location === 'string' ? splitLocation(root, location) : location.slice(0, 2 * FORM_LIMITS.depth);
  const match = matchKeys(root, given);
  // Pydantic's class `Card` must not be taken for a property `card`.
  const path = namesBranches && match.found < match.path.length ? given : match.path;
  // Rails ends a path in `base` for an error of the nested record itself.
  const isOwn = match.found === path.length - 1 && path.at(-1) === 'base';
  let instance = root;
  const steps = (isOwn ? path.slice(0, -1) : path).map((segment, index): Step => {
    if (typeof segment !== 'string') return { keyword: 'anyOf', branch: segment.branch, instance };
    const isAfterBranch = path[index - 1] === segment && instance.key !== segment;
    if (namesBranches && !isAfterBranch && isBranch(instance, segment, path[index + 1])) {
      return { keyword: 'anyOf', branch: segment, instance };
    }
    return { keyword: 'properties', instance: (instance = instance.child(segment)) };
  });
  return { error, instance, steps, exact: false, keyword };
}

/** Pydantic names a union's member by its class, its type or its tag. */
function isBranch(instance: ValueNode, segment: string, next: Segment | undefined): boolean {
  const { field, value } = instance;
  const isTag = field?.pickers.some(({ tag }) => tag && member(value, tag.name) === segment);
  if (instance.has(segment))
    return !!isTag && typeof next === 'string' && instance.has(next) && !instance.child(segment).has(next);
  if (isTag || /^[\w-]+\[.*\]$/.test(segment) || (value !== undefined && typeof value !== 'object')) return true;
  const isUnion = field?.pickers.length || field?.shape.nodes.some((node) => branchesIn(node).length > 1);
  if (next === undefined) return !!isUnion && /^([A-Z]\w*|str|int|float|bool|list|dict)$/.test(segment);
  return /^[A-Z]/.test(segment) ? !!isUnion || instance.has(next as string) : !!isUnion && instance.has(next as string);
}
