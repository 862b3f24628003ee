import jsonPointer from 'json-pointer';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';

/** Where the part at a JSON Pointer starts in a JSON text, or the nearest part above it. */
export function offsetOf(text: string, pointer: string): number {
  let node = parseTree(text, [], { allowTrailingComma: true });
  for (const key of jsonPointer.parse(pointer)) {
    const child = node && findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]);
    if (!child) break;
    node = child;
  }
  return node?.offset ?? 0;
}
