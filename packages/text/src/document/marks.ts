import { appendKey } from '#validator';
import { allNodes, entriesOf, type Node } from '../source/tree.js';
import type { TextDocument } from './text-document.js';

/** What YAML says of a part, beside its value. */
export interface Marks {
  readonly tag?: string | undefined;
  /** Its anchor, and how many aliases refer to that. */
  readonly anchor?: { readonly name: string; readonly uses: number } | undefined;
  /** The anchor that it comes from, by an alias or a merge key. */
  readonly from?: string | undefined;
}

/** For each part that has any, with its pointer. */
export function marksOf({ source }: TextDocument, prefix: string): [string, Marks][] {
  if (source.format === 'json' || !/[!*]/.test(source.text)) return [];
  const uses = new Map<Node, number>();
  for (const { target } of allNodes(source.root.node)) if (target) uses.set(target, (uses.get(target) ?? 0) + 1);
  const found: [string, Marks][] = [];
  const keys: (string | number)[] = [];
  /** @param isRepeat Whether it is written elsewhere, and only repeated here. */
  const visit = (node: Node, merged: string | undefined, isRepeat: boolean) => {
    const tag = (node.target ?? node).tag?.name;
    const anchor = !isRepeat && uses.has(node) ? { name: node.anchor!.name, uses: uses.get(node)! } : undefined;
    const from = merged ?? node.target?.anchor!.name;
    if (tag ?? anchor ?? from) found.push([keys.reduce<string>(appendKey, prefix), { tag, anchor, from }]);
    entriesOf(node).forEach((entry, index) => {
      const isMerged = entry.parent !== (node.target ?? node);
      keys.push(entry.name ?? index);
      visit(entry.node, isMerged ? entry.parent!.anchor?.name : undefined, isRepeat || isMerged || !!node.target);
      keys.pop();
    });
  };
  visit(source.root.node, undefined, false);
  return found;
}
