import { Compiler } from './compiler.js';
import { officialDialect } from './dialects.js';
import type { KeywordOptions } from './keyword.js';
import type { dialectOf } from './rare/meta-schema.js';
import { needsRare } from './rare/needs-rare.js';
import { Registry, type RegistryOptions } from './registry.js';

/** The options of `compile`, whose keywords may be built-in ones too. */
export type BuiltInOptions = RegistryOptions & KeywordOptions;

/**
 * Like `compileNodes` without the code for custom meta-schemas and rare keywords and formats, for a small first load.
 * @throws SchemaError with something `missing` when the schema needs any of that.
 */
export function compileCommon(
  schema: unknown,
  options: BuiltInOptions,
  findDialect: typeof dialectOf = (uri) => officialDialect(uri) ?? needsRare(),
): Registry {
  const registry = new Registry(schema, options, findDialect);
  new Compiler(registry, options).compile(registry.root);
  return registry;
}
