import { Compiler } from './compiler.js';
import type { KeywordOptions } from './keyword.js';
import { Registry, type RegistryOptions } from './registry.js';

/** The options of `compile`, whose keywords may be built-in ones too. */
export type BuiltInOptions = RegistryOptions & KeywordOptions;

/** The compiled nodes, for the packages that walk them. */
export function compileNodes(schema: unknown, options: BuiltInOptions): Registry {
  const registry = new Registry(schema, options);
  new Compiler(registry, options).compile(registry.root);
  return registry;
}
