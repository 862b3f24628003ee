// What the other packages build on. Not an entry point of the published package.
export * from './index.js';
export { compileNodes, validate } from './compile.js';
export { Compiler } from './compiler.js';
export { Evaluator } from './evaluator.js';
export { formatCheck } from './formats/formats.js';
export { percentDecode, resolveIri, splitFragment } from './iri.js';
export { equal, fingerprint, isObject, keysOf, member, typeOf, type JsonType, type Key } from './json.js';
export { dynamicTarget } from './keywords/dynamic-ref.js';
export { dataPointer } from './keywords/operand.js';
export { toRegExp } from './regexp.js';
export { errorUnit, locate, ROOT_LOCATION, type Location } from './output/unit.js';
export { readFrom, startOf, type Place } from './place.js';
export { appendKey, parsePointer, valueAt } from './pointer.js';
export type { Registry } from './registry.js';
export type { Failure, Result, Step } from './result.js';
export type { SchemaNode } from './schema-node.js';
export type { Scope } from './scope.js';
