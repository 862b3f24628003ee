import { member, type Json } from '#validator';
import { closure, declaredIn, namesIn, requiredIn } from '../schema/closure.js';
import { isMissing, type FieldError } from './field-error.js';

/**
 * The properties that an error on an object is about, in the groups that belong together: those that each branch of a
 * union lacks, or that speak for each of the branches that fit.
 */
export function namedFields({ keyword, node, alternatives, matched }: FieldError, value: Json | undefined): string[][] {
  if (keyword === 'not') return [requiredIn([node?.one('not') ?? []].flat())];
  if (!matched) {
    const onlyLack = alternatives?.every((units) => units[0] && units.every(isMissing));
    return onlyLack ? alternatives!.map((units) => units.flatMap(({ params }) => namesIn(params?.missing))) : [];
  }
  const lists = matched.map((branch) => [
    ...new Set([...requiredIn(closure([branch])), ...declaredIn(closure([branch]))]),
  ]);
  const own = lists.map((names) => names.filter((name) => !lists.every((other) => other.includes(name))));
  const present = own.map((names) => names.filter((name) => member(value, name) !== undefined));
  return present.every(([name]) => name !== undefined) ? present : own;
}
