import { isObject, keysOf, member, type Result } from '#validator';
import type { Option } from '../schema/applied.js';
import { declaredIn } from '../schema/closure.js';
import { holds } from '../schema/types.js';
import { hasTag, type Branch, type Tag } from '../schema/union.js';
import type { Field } from './field.js';
import { isOwnName } from './own-names.js';
import { evaluateAt, type Session } from './pass.js';

function countFailures(result: Result, depth: number): number {
  if (result.valid || depth === 0) return Number(!result.valid);
  const own = result.failures.filter(({ params }) => params).length;
  const inner = result.steps.filter(({ keyword }) => result.failures.some((f) => f.keyword === keyword && !f.params));
  return inner.reduce((count, step) => count + countFailures(step.result, depth - 1), own);
}

/** The index of the option that fits the value best, also when it is invalid; -1 when nothing speaks for any. */
export function bestFit(session: Session, field: Field, options: readonly Option[], tag: Tag | undefined): number {
  const value = field.value!;
  const branches = options.flatMap(({ branch }) => branch ?? []);
  // Nothing beats the one branch that has the tag and passes, so the others need not be tried.
  const passing = branches.filter(
    (branch) => tag && hasTag(tag, branch, value) && evaluateAt(session, field, branch.node, value).valid,
  );
  const named = tag?.discriminator?.branchFor(tag, branches, value) ?? (!passing[1] && passing[0]);
  if (named && isObject(value)) return options.findIndex(({ branch }) => branch === named);
  const scores = options.map(({ types, branch }) => {
    const result = branch && evaluateAt(session, field, branch.node, value);
    if (!holds(types, value)) return -Infinity;
    if (!result) return 0;
    const declared = new Set(declaredIn(branch.nodes));
    const known = isObject(value) ? keysOf(value).filter((key) => key !== tag?.name && declared.has(key)).length : 0;
    const tagged = !!tag && hasTag(tag, branch, value);
    if (tag?.values.has(branch) && !tagged && (known === 0 || !result.valid) && !isOwnData(branch)) return -Infinity;
    return (result.valid ? 2e6 : 0) + (tagged ? 1e6 : 0) + known * 2 - countFailures(result, 4);
  });
  const best = Math.max(...scores);
  return best === -Infinity ? -1 : scores.indexOf(best);

  /** Whether the value has a property that only this branch declares. */
  function isOwnData(branch: Branch): boolean {
    return declaredIn(branch.nodes).some(
      (name) => isOwnName(options, branch, name) && member(value, name) !== undefined,
    );
  }
}
