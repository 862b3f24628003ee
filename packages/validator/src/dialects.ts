import type { Dialect, Keyword } from './keyword.js';
import { additionalItems } from './keywords/additional-items.js';
import { additionalProperties } from './keywords/additional-properties.js';
import { allOf } from './keywords/all-of.js';
import { appliedItems, appliedNames } from './keywords/annotate.js';
import { anyOf } from './keywords/any-of.js';
import { constKeyword } from './keywords/const.js';
import { dependencies } from './keywords/dependencies.js';
import { dependentRequired } from './keywords/dependent-required.js';
import { dependentSchemas } from './keywords/dependent-schemas.js';
import { enumKeyword } from './keywords/enum.js';
import { format } from './keywords/format.js';
import { elseKeyword, ifKeyword, thenKeyword } from './keywords/if.js';
import { maxItems, minItems } from './keywords/item-count.js';
import { items, itemsOrTuple } from './keywords/items.js';
import { maxLength, minLength } from './keywords/length.js';
import { multipleOf } from './keywords/multiple-of.js';
import { not } from './keywords/not.js';
import { oneOf } from './keywords/one-of.js';
import { pattern } from './keywords/pattern.js';
import { patternProperties } from './keywords/pattern-properties.js';
import { prefixItems } from './keywords/prefix-items.js';
import { properties } from './keywords/properties.js';
import { maxProperties, minProperties } from './keywords/property-count.js';
import { propertyNames } from './keywords/property-names.js';
import { exclusiveMaximum, exclusiveMinimum, maximum, minimum } from './keywords/range.js';
import { ref } from './keywords/ref.js';
import { required } from './keywords/required.js';
import { type } from './keywords/type.js';
import { uniqueItems } from './keywords/unique-items.js';
import { needed } from './needs-extras.js';

/** A keyword that the registry or a neighbour reads. */
const passive: Keyword = {};
/** One whose check is among the extras. */
const extra: Keyword = {
  compile: (value, context) => needed(context.node.extras).keywords[context.keyword]!.compile!(value, context),
};
const definitions: Keyword = { holds: 'map' };
const unevaluated: Keyword = { ...extra, holds: 'schemas', order: 2 };

const draft4 = {
  $ref: ref,
  definitions,
  $defs: definitions,
  type,
  enum: enumKeyword,
  // Not in draft 4, but schemas that name it use it.
  const: constKeyword,
  multipleOf,
  minimum,
  maximum,
  exclusiveMinimum,
  exclusiveMaximum,
  minLength,
  maxLength,
  pattern,
  format,
  formatMinimum: extra,
  formatExclusiveMinimum: extra,
  formatMaximum: extra,
  formatExclusiveMaximum: extra,
  items: itemsOrTuple,
  additionalItems,
  minItems,
  maxItems,
  uniqueItems,
  properties,
  patternProperties,
  additionalProperties,
  required,
  dependencies,
  minProperties,
  maxProperties,
  allOf,
  anyOf,
  oneOf,
  not,
};
const contains: Keyword = {
  ...extra,
  holds: 'schemas',
  annotate: (_, instance, keys) => (Array.isArray(instance) ? keys : undefined),
};
const draft6 = { ...draft4, contains, propertyNames };
const draft7 = { ...draft6, if: ifKeyword, then: thenKeyword, else: elseKeyword };
const since2019 = {
  ...draft7,
  $anchor: passive,
  dependentRequired,
  dependentSchemas,
  minContains: passive,
  maxContains: passive,
  unevaluatedItems: { ...unevaluated, annotate: appliedItems },
  unevaluatedProperties: { ...unevaluated, annotate: appliedNames },
};
const draft2019 = { ...since2019, $recursiveAnchor: passive, $recursiveRef: extra };
const unlabelled = { ...since2019, $dynamicAnchor: passive, $dynamicRef: extra, prefixItems };
const draft2020 = { ...unlabelled, items };

function dialect(uri: string, table: Record<string, Keyword>, idKeyword = '$id'): Dialect {
  return { uri, keywords: new Map(Object.entries(table)), idKeyword, refStandsAlone: !('$anchor' in table) };
}

export const LATEST = 'https://json-schema.org/draft/2020-12/schema';
const DRAFTS: Record<string, Dialect> = {
  '-04': dialect('http://json-schema.org/draft-04/schema#', draft4, 'id'),
  '-06': dialect('http://json-schema.org/draft-06/schema#', draft6),
  '-07': dialect('http://json-schema.org/draft-07/schema#', draft7),
  '/2019-09': dialect('https://json-schema.org/draft/2019-09/schema', draft2019),
  '/2020-12': dialect(LATEST, draft2020),
};
/** 2020-12, where the spellings that only older drafts know keep their meaning. */
const UNLABELLED = dialect(LATEST, unlabelled);

const DRAFT_URI =
  /^https?:\/\/json-schema\.org\/(?:draft(-0[467]|\/2019-09|\/2020-12)\/)?(?:(?:hyper-)?schema|meta\/[\w-]+)#?$/;

/** The dialect of a draft's meta-schema, or that of a schema that names none. */
export function draftDialect(uri: string | undefined): Dialect | undefined {
  if (uri === undefined) return UNLABELLED;
  const draft = DRAFT_URI.exec(uri);
  return draft ? (DRAFTS[draft[1]!] ?? UNLABELLED) : undefined;
}
