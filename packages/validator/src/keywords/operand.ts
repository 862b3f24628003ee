import { checkValue, type ValueError } from '../check-value.js';
import { member, typeOf, type Json, type JsonType } from '../json.js';
import type { Check, Keyword } from '../keyword.js';
import { needed, type Comparison } from '../needs-extras.js';

/** The pointer of a `{ "$data": pointer }`. */
export function dataPointer(value: Json | undefined): string | undefined {
  const pointer = member(value, '$data');
  return typeof pointer === 'string' ? pointer : undefined;
}

/**
 * A keyword that compares the instance with its own value, which may be a `$data` reference.
 * @param expected What that value must be, for the error about one that `digest` refuses by returning `undefined`.
 * @param type The only type of instance that the keyword looks at, if there is one.
 */
export function withOperand<T, I extends Json = Json>(
  expected: string,
  digest: Comparison<T, I>['digest'],
  test: Comparison<T, I>['test'],
  type?: JsonType,
): Keyword {
  const applies = (instance: Json): instance is I => !type || typeOf(instance) === type;
  return {
    compile(value, context): Check {
      const pointer = context.options.dataReferences ? dataPointer(value) : undefined;
      if (pointer !== undefined)
        return needed(context.node.extras).withDataOperand({ expected, digest, test, applies }, pointer, context);
      try {
        if (typeof value === 'object') checkValue(value);
      } catch (error) {
        context.reject(`JSON. ${(error as ValueError).message}`);
      }
      const operand = digest(value, true, context.node);
      if (operand === undefined) return context.reject(expected);
      return (instance, run) => {
        const complaint = applies(instance) && test(instance, operand);
        if (complaint) run.fail(...complaint);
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

/** The two keywords that limit the size of one type of instance. */
export function sizeLimits<I extends Json>(
  type: JsonType,
  unit: string,
  measure: (instance: I) => number,
): [min: Keyword, max: Keyword] {
  const limitTo = (bound: string, sign: number) =>
    withOperand(
      'a whole number of 0 or more',
      // As in Ajv, any number will do where it comes from the value.
      (value, isLiteral) => (isLiteral ? asCount : asNumber)(value),
      (instance: I, limit) =>
        (measure(instance) - limit) * sign < 0 && [`must have at ${bound} ${limit} ${unit}`, { limit }],
      type,
    );
  return [limitTo('least', 1), limitTo('most', -1)];
}
