import type { BuiltInKeyword, BuiltInRun, Json } from '#validator';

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

export const RANGE_KEYWORDS = { valueRange: rangeKeyword, valueDefine: rangeKeyword, valueUniqueKeys: rangeKeyword };
