import { isObject, keysOf, type Json, type Key } from '../json.js';
import type { Keyword } from '../keyword.js';
import type { Result } from '../result.js';

/** Reads the result tree, cached parts included, so no keyword has to pass annotations along. */
function collectEvaluated(result: Result, keys: Set<Key>, seen: Set<Result>): Set<Key> {
  const failed = new Set(result.failures.map((failure) => failure.keyword));
  const containsCounts = result.node.resource.dialect.keywords.has('prefixItems');
  for (const { keyword, key, result: inner } of result.steps) {
    if (keyword === 'not' || keyword === 'propertyNames' || (keyword === 'contains' && !containsCounts)) continue;
    // Where the keyword failed the verdict stands already, and calling its members unevaluated would only add noise.
    if (!inner.valid && !failed.has(keyword)) continue;
    if (key !== undefined) keys.add(key);
    else if (!seen.has(inner)) collectEvaluated(inner, keys, seen.add(inner));
  }
  return keys;
}

function unevaluated(membersOf: (instance: Json) => Key[]): Keyword {
  return {
    compile(_, context) {
      const node = context.one();
      return (instance, run) => {
        const evaluated = collectEvaluated(run.result, new Set(), new Set());
        for (const key of membersOf(instance)) if (!evaluated.has(key)) run.require(node, key);
      };
    },
  };
}

export const unevaluatedProperties = unevaluated((instance) => (isObject(instance) ? keysOf(instance) : []));
export const unevaluatedItems = unevaluated((instance) => (Array.isArray(instance) ? [...instance.keys()] : []));
