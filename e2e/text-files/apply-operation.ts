import jsonPatch, { type Operation } from 'fast-json-patch/commonjs/core.js';

const clone = <T>(value: T) => JSON.parse(JSON.stringify(value)) as T;

/** One operation of a JSON Patch, by an independent library. The value that is given stays as it is. */
export function applyOperation<T>(value: T, operation: Operation): T {
  if (operation.op !== 'move')
    return jsonPatch.applyOperation(clone(value), clone(operation), false, true, false).newDocument;
  // The library looks for the target of a move before it has removed the source.
  const { from, path } = operation;
  const part: unknown = jsonPatch.getValueByPointer(value, from);
  return applyOperation(applyOperation(value, { op: 'remove', path: from }), { op: 'add', path, value: part });
}
