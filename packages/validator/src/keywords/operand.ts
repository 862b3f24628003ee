import { member, type Json } from '../json.js';
import type { Check, Keyword, Params } from '../keyword.js';
import { isDataPointer } from '../place.js';

/** The pointer of a `{ "$data": pointer }`. */
export function dataPointer(value: Json | undefined): string | undefined {
  const pointer = member(value, '$data');
  return typeof pointer === 'string' ? pointer : undefined;
}

export type Complaint = [message: string, params: Params];

/**
 * A keyword that compares the instance with its own value, which may be a `$data` reference.
 * @param expected What that value must be, for the error about one that `digest` refuses by returning `undefined`.
 */
export function withOperand<T>(
  expected: string,
  digest: (value: Json) => T | undefined,
  test: (instance: Json, operand: T) => Complaint | false,
): Keyword {
  return {
    compile(value, context): Check {
      const pointer = context.options.dataReferences ? dataPointer(value) : undefined;
      if (pointer === undefined) {
        const operand = digest(value);
        if (operand === undefined) return context.reject(expected);
        return (instance, run) => {
          const complaint = test(instance, operand);
          if (complaint) run.fail(...complaint);
        };
      }
      if (!isDataPointer(pointer)) context.reject('given an absolute or relative JSON Pointer as "$data"');
      return (instance, run) => {
        const target = run.read(pointer);
        if (target === undefined) return;
        const operand = digest(target);
        const complaint: Complaint | false =
          operand === undefined ? [`needs ${expected} at "${pointer}"`, { unusable: true }] : test(instance, operand);
        if (complaint) run.fail(complaint[0], { ...complaint[1], $data: pointer });
      };
    },
  };
}

export function asNumber(value: Json): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export function asCount(value: Json | undefined): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : undefined;
}

export function asNames(value: Json | undefined): string[] | undefined {
  return Array.isArray(value) && value.every((name) => typeof name === 'string') ? value : undefined;
}

/** The two keywords that limit a size. `measure` gives `undefined` for an instance of another type. */
export function sizeLimits(
  unit: string,
  measure: (instance: Json) => number | undefined,
): [min: Keyword, max: Keyword] {
  const limitTo = (bound: string, sign: number) =>
    withOperand(
      'a whole number of 0 or more',
      asCount,
      (instance, limit) =>
        ((measure(instance) ?? limit) - limit) * sign < 0 && [`must have at ${bound} ${limit} ${unit}`, { limit }],
    );
  return [limitTo('least', 1), limitTo('most', -1)];
}
