import type { CompileOptions } from './compile.js';
import { Compiler } from './compiler.js';
import { officialDialect } from './dialects.js';
import type { dialectOf } from './rare/meta-schema.js';
import { needsRare } from './rare/needs-rare.js';
import { Registry } from './registry.js';

/**
 * Like `compileNodes` without the code for custom meta-schemas and rare keywords and formats, for a small first load.
 * @throws SchemaError with something `missing` when the schema needs any of that.
 */
export function compileCommon(
  schema: unknown,
  options: CompileOptions,
  findDialect: typeof dialectOf = (uri) => officialDialect(uri) ?? needsRare(),
): Registry {
  const registry = new Registry(schema, options, findDialect);
  new Compiler(registry, options).compile(registry.root);
  return registry;
}
