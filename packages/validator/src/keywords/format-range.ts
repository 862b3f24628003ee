import { parseDate, parseDateTime, parseTime } from '../formats/date-time.js';
import type { Keyword } from '../keyword.js';
import { withOperand } from './operand.js';
import { COMPARISONS } from './range.js';

const PARSERS = [parseDate, parseTime, parseDateTime];

/** Compares two dates, times or date-times. A text that is none is left to the `format` of its own schema. */
function bound(comparison: keyof typeof COMPARISONS): Keyword {
  const keyword = withOperand(
    'a date or time',
    (value) => (typeof value === 'string' ? value : undefined),
    (instance: string, limit) =>
      PARSERS.some((parse) => {
        const difference = parse(instance) - parse(limit);
        return !isNaN(difference) && !COMPARISONS[comparison](difference, 0);
      }) && [`must be ${comparison} ${limit}`, { limit, comparison }],
    'string',
  );
  return {
    compile(value, context) {
      const { assertFormats, dataReferences } = context.options;
      if (!assertFormats && !dataReferences) return undefined;
      const parse = PARSERS[['date', 'time', 'date-time'].indexOf(context.node.get('format') as string)];
      if (parse && typeof value === 'string' && isNaN(parse(value))) context.reject("in its schema's format");
      return keyword.compile!(value, context);
    },
  };
}

export const formatBounds = {
  formatMinimum: bound('>='),
  formatExclusiveMinimum: bound('>'),
  formatMaximum: bound('<='),
  formatExclusiveMaximum: bound('<'),
};
