import { FORMATS } from './formats/formats.js';
import { isCurrent } from './is-current.js';
import { contains } from './keywords/contains.js';
import { withDataOperand } from './keywords/data-operand.js';
import { dynamicRef, dynamicTargets, enterScope } from './keywords/dynamic-ref.js';
import { formatBounds } from './keywords/format-range.js';
import { unevaluatedItems, unevaluatedProperties } from './keywords/unevaluated.js';
import { dialectOf, officialDialect } from './meta-schema.js';
import type { Extras } from './needs-extras.js';
import { bounded } from './pattern/bounded.js';
import { tryRegExp } from './pattern/regexp.js';
import { readFrom } from './place.js';

export const EXTRAS: Extras = {
  formats: FORMATS,
  keywords: {
    ...formatBounds,
    unevaluatedItems,
    unevaluatedProperties,
    contains,
    $dynamicRef: dynamicRef,
    $recursiveRef: dynamicRef,
  },
  dynamicTargets,
  enterScope,
  readFrom,
  isCurrent,
  bounded,
  // Real schemas hold patterns, such as `[\w-.]`, that compile only without the `u` flag.
  readPattern: (source) => tryRegExp(source),
  dialectOf,
  officialDialect,
  withDataOperand,
};
