import { equal, type Json } from '../json.js';
import type { Check, Keyword } from '../keyword.js';
import type { Complaint } from '../needs-extras.js';
import { withOperand } from './operand.js';

function compare(instance: Json, value: Json): Complaint | false {
  return !equal(instance, value) && [`must be ${JSON.stringify(value)}`, { allowed: [value] }];
}

const anyConstant = withOperand('a value', (value) => value, compare);

/** A list of choices has thousands of plain constants, so they share one check. */
const checkPlain: Check = (instance, run) => {
  const complaint = compare(instance, run.result.node.get('const')!);
  if (complaint) run.fail(...complaint);
};

export const constKeyword: Keyword = {
  compile: (value, context) => (typeof value === 'object' ? anyConstant.compile!(value, context) : checkPlain),
};
