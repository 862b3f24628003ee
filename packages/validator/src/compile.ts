import { checkValue } from './check-value.js';
import { compileNodes } from './compile-nodes.js';
import type { Keyword } from './custom-keyword.js';
import { EXTRAS } from './extras.js';
import type { Json } from './json.js';
import type { KeywordOptions } from './keyword.js';
import type { OutputFormat, Outputs } from './output/to-output.js';
import type { DocumentOptions } from './registry.js';
import { validate } from './validate.js';

export interface CompileOptions extends DocumentOptions, KeywordOptions {
  /** Custom keywords, over the built-in ones. */
  keywords?: Record<string, Keyword>;
}

export interface CompiledSchema {
  /**
   * Pure and synchronous. The format is `basic` unless given.
   * @throws ValueError when the value is not JSON, and SchemaError when the validation goes past a limit.
   */
  validate<F extends OutputFormat = 'basic'>(value: unknown, format?: F): Outputs[F];
}

/** @throws SchemaError when the schema is broken or a reference cannot be resolved. */
export function compile(schema: unknown, options: CompileOptions = {}): CompiledSchema {
  const { root } = compileNodes(schema, { ...options, extras: EXTRAS });
  return { validate: (value, format) => validate(root, value as Json, format, checkValue(value)) };
}
