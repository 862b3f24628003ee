import type ts from 'typescript';

/** A node and all below it, in the order of the source. */
export function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}
