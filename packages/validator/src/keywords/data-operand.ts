import type { Json } from '../json.js';
import type { Check, KeywordContext } from '../keyword.js';
import type { Comparison, Complaint } from '../needs-extras.js';
import { isDataPointer } from '../place.js';

/** The check of a keyword whose value is `{ "$data": pointer }`. */
export function withDataOperand<T, I extends Json>(
  { expected, digest, test, applies }: Comparison<T, I>,
  pointer: string,
  context: KeywordContext,
): Check {
  const { node } = context;
  if (!isDataPointer(pointer)) context.reject('given an absolute or relative JSON Pointer as "$data"');
  return (instance, run) => {
    if (!applies(instance)) return;
    const target = run.read(pointer);
    if (target === undefined) return;
    const operand = digest(target, false, node);
    const complaint: Complaint | false =
      operand === undefined ? [`needs ${expected} at "${pointer}"`, { unusable: true }] : test(instance, operand);
    if (complaint) run.fail(complaint[0], { ...complaint[1], $data: pointer });
  };
}
