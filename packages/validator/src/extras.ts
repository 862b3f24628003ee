import { FORMATS } from './formats/formats.js';
import { withDataOperand } from './keywords/data-operand.js';
import { formatBounds } from './keywords/format-range.js';
import { unevaluatedItems, unevaluatedProperties } from './keywords/unevaluated.js';
import { dialectOf } from './meta-schema.js';
import type { Extras } from './needs-extras.js';
import { bounded } from './pattern/bounded.js';
import { tryRegExp } from './pattern/regexp.js';

export const EXTRAS: Extras = {
  formats: FORMATS,
  keywords: { ...formatBounds, unevaluatedItems, unevaluatedProperties },
  bounded,
  // Real schemas hold patterns, such as `[\w-.]`, that compile only without the `u` flag.
  readPattern: (source) => tryRegExp(source),
  dialectOf,
  withDataOperand,
};
