import type { BuiltInKeyword, BuiltInRun, Json, SchemaNode } from '#validator';

export type RangeKeyword = 'valueRange' | 'valueDefine' | 'valueUniqueKeys';

/** One form's knowledge of value ranges. The keywords reach it as the evaluator's context. */
export interface RangeChecker {
  checkRange?(keyword: RangeKeyword, range: string, value: Json, run: BuiltInRun): void;
}

const rangeKeyword: BuiltInKeyword = {
  order: 3,
  annotate: (range) => range,
  compile: (range, { keyword }) =>
    typeof range === 'string'
      ? (value, run) =>
          (run.context as RangeChecker | undefined)?.checkRange?.(keyword as RangeKeyword, range, value, run)
      : undefined,
};

/** The URI that one of the range keywords has in a schema. A custom keyword of that name takes its place. */
export function rangeOf(node: SchemaNode, keyword: RangeKeyword): string | undefined {
  const range = node.get(keyword);
  return typeof range === 'string' && node.resource.dialect.keywords.get(keyword) === rangeKeyword ? range : undefined;
}

export const RANGE_KEYWORDS = { valueRange: rangeKeyword, valueDefine: rangeKeyword, valueUniqueKeys: rangeKeyword };
