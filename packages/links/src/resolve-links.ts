import { compileNodes, EXTRAS, Evaluator, type CompileOptions, type Json } from '#validator';
import { collectLinks } from './collect-links.js';
import type { ResolvedLinks } from './link.js';

export interface LinkOptions extends CompileOptions {
  /** Where the value came from: the context of its links, and the outermost base. */
  instanceUri?: string;
  /** For a value that is being edited: an object or array keeps its links while it is invalid. */
  unfinished?: boolean;
}

/**
 * The links of a value. A malformed link is left out and reported in `problems`.
 * @throws SchemaError when the schema cannot be compiled, links aside.
 */
export function resolveLinks(schema: unknown, value: unknown, options: LinkOptions = {}): ResolvedLinks {
  const registry = compileNodes(schema, { ...options, extras: EXTRAS });
  const result = new Evaluator().evaluateRoot(registry.root, value as Json);
  return collectLinks(registry, result, value as Json, options.instanceUri ?? '', options);
}
