import { checkValue } from './check-value.js';
import { Compiler } from './compiler.js';
import { Evaluator } from './evaluator.js';
import type { Json } from './json.js';
import type { KeywordOptions } from './keyword.js';
import { LIMITS } from './limits.js';
import { isComplete, toOutput, type OutputFormat, type Outputs } from './output/to-output.js';
import { Registry, type RegistryOptions } from './registry.js';
import type { SchemaNode } from './schema-node.js';

export interface CompileOptions extends RegistryOptions, KeywordOptions {}

export interface CompiledSchema {
  /**
   * Pure and synchronous. The format is `basic` unless given.
   * @throws ValueError when the value is not JSON, and SchemaError when the validation goes past a limit.
   */
  validate<F extends OutputFormat = 'basic'>(value: unknown, format?: F): Outputs[F];
}

/** @throws SchemaError when the schema is broken or a reference cannot be resolved. */
export function compile(schema: unknown, options: CompileOptions = {}): CompiledSchema {
  const { root } = compileNodes(schema, options);
  return { validate: (value, format) => validate(root, value as Json, format, checkValue(value)) };
}

/** The compiled nodes, for the packages that walk them. */
export function compileNodes(schema: unknown, options: CompileOptions): Registry {
  const registry = new Registry(schema, options);
  new Compiler(registry, options).compile(registry.root);
  return registry;
}

/**
 * Starts with an empty cache, because a caller may have changed the value in place since the last call.
 * @param size How many parts the value has, which raises the limits on work and output.
 */
export function validate<F extends OutputFormat = 'basic'>(
  root: SchemaNode,
  value: Json,
  format = 'basic' as F,
  size = 0,
): Outputs[F] {
  const allowance = size * LIMITS.perValue;
  const evaluator = new Evaluator(isComplete(format), LIMITS.work + allowance);
  return toOutput(evaluator.evaluateRoot(root, value), format, LIMITS.outputUnits + allowance);
}
