import { isObject, member, type Json, type SchemaNode } from '#validator';
import { partAt } from '../parts/pair.js';
import { branchesIn, closure, declaredIn, requiredIn } from '../schema/closure.js';
import type { Field } from './field.js';
import { evaluateAt, type Pass } from './pass.js';
import { isEntered } from './values.js';

/** The paths of the answers that a condition which holds has not got yet. It holds only because they are absent. */
export function unanswered(
  pass: Pass,
  field: Field,
  condition: SchemaNode,
  value: Json | undefined,
  depth = 0,
): string[] {
  return closure([condition]).flatMap((node) => {
    const absent = [...node.map('properties')].flatMap(([name, test]) => {
      const answer = member(value, name);
      if (test.schema === false || (answer !== undefined && (!isObject(answer) || depth > 8))) return [];
      return answer === undefined || unanswered(pass, field, test, answer, depth + 1).length > 0 ? [name] : [];
    });
    // Of alternatives, one that holds and is answered is enough.
    const holding = branchesIn(node).filter(
      (branch) => depth < 3 && evaluateAt(pass, field, branch, value ?? {}).valid,
    );
    const open = holding.map((branch) => unanswered(pass, field, branch, value, depth + 1));
    return open.some((names) => names.length === 0) ? absent : [...absent, ...open.flat()];
  });
}

/** Whether a `then` stays out of sight, because its `if` holds only for want of an answer. */
export function isWaiting(
  pass: Pass,
  field: Field,
  absent: readonly string[],
  then: SchemaNode,
  around: readonly SchemaNode[],
): boolean {
  const { value, input } = field;
  if (value !== undefined && value !== null && !isObject(value)) return false;
  if (absent.length === 0) return false;
  const parts = closure([then]);
  const declared = declaredIn(parts);
  const isOwn = (name: string) => !around.some((node) => node.map('properties').has(name));
  // Once errors show, it stays for what it requires. Were a default to satisfy it, it would hide, lose that, and return.
  const asks = () => requiredIn(parts).some((name) => declared.includes(name) && isOwn(name));
  const showsErrors = pass.context.showErrors === 'always' || input.submitted;
  if (isObject(value) && showsErrors && (!evaluateAt(pass, field, then, value).valid || asks())) return false;
  // When the question itself was hidden, what followed from it goes too.
  if (absent.some((name) => input.hidden?.[`property:${name}`])) return true;
  return !declared.some((name) => {
    const isNeeded =
      input.wanted?.includes(name) || (member(value, name) !== undefined && isEntered(partAt(field.part, name)!));
    return isNeeded && isOwn(name);
  });
}
