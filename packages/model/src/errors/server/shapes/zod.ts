import { member, type Json } from '#validator';
import { listIn, stringIn, type Reader, type ServerError } from '../server-error.js';
import { toPlainJson } from '../to-plain-json.js';

/** A Zod 4 error that went through `JSON.stringify`, which keeps its issues only as JSON in `message`. */
export const readSerializedZodError: Reader = (entry, { read }) => {
  const message = stringIn(entry, 'message');
  if (!message || !/^\[\s*\{/.test(message)) return undefined;
  try {
    return read(toPlainJson(JSON.parse(message)).json);
  } catch {
    // It only looked like JSON, and is read as a message.
    return undefined;
  }
};

/** The result of `z.treeifyError`. */
export function readZodTree(tree: Json, path: string[]): ServerError[] {
  const location = path.length > 0 ? path : undefined;
  const children = [member(tree, 'properties'), member(tree, 'items')].flatMap((members) =>
    typeof members === 'object' ? Object.entries(members ?? {}) : [],
  );
  return [
    ...listIn(tree, 'errors').map((text) => ({ location, text: typeof text === 'string' ? text : undefined })),
    ...children.flatMap(([key, child]) => readZodTree(child, [...path, key])),
  ];
}
