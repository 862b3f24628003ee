// What the other packages build on. `public.ts` is the part of it that is published as `schema-form/validator`.
export * from './public.js';
export { checkValue } from './check-value.js';
export { compileNodes, type BuiltInOptions } from './compile-nodes.js';
export { Compiler } from './compiler.js';
export { Evaluator } from './evaluator.js';
export { EXTRAS } from './extras.js';
export { percentDecode, resolveIri, splitFragment } from './iri.js';
export { equal, fingerprint, isObject, keysOf, member, typeOf, type JsonType, type Key } from './json.js';
export type { Keyword as BuiltInKeyword, Run as BuiltInRun } from './keyword.js';
export { dataPointer } from './keywords/operand.js';
export { LIMITS } from './limits.js';
export { NeedsExtras, type Extras } from './needs-extras.js';
export { exampleOf } from './pattern/example.js';
export { toRegExp, tryRegExp } from './pattern/regexp.js';
export { locate, ROOT_LOCATION, type Location } from './output/unit.js';
export { agreeOn, namesRead } from './names-read.js';
export { readFrom, startOf, type Place } from './place.js';
export { appendKey, parsePointer, valueAt } from './pointer.js';
export type { Registry } from './registry.js';
export type { Failure, Result, Step } from './result.js';
export type { SchemaNode } from './schema-node.js';
export type { Scope } from './scope.js';
export { validate } from './validate.js';

export { anyOf } from './keywords/any-of.js';
export { oneOf } from './keywords/one-of.js';
export { complainOf, missingFrom, required } from './keywords/required.js';
