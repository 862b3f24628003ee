import { meansSame, type Part } from '../origin/part.js';
import type { Node } from '../source/tree.js';

const anchorOf = ({ node, ownsNode }: Part) => (ownsNode ? node?.anchor?.name : undefined);

/** The anchor and the tag to write before a part. */
export function propertiesOf(part: Part): string {
  const anchor = anchorOf(part);
  return [anchor && `&${anchor}`, part.tag].filter(Boolean).join(' ');
}

/** The parts that have an anchor in the text written so far, which is what an alias there would read as. */
export class Anchors {
  private readonly parts = new Map<string, { part?: Part }>();

  /** Writes a part, whose anchor is of no use to the aliases inside it. */
  define<T>(part: Part, write: () => T): T {
    const name = anchorOf(part);
    const anchor: { part?: Part } = {};
    if (name !== undefined) this.parts.set(name, anchor);
    const result = write();
    anchor.part = part;
    return result;
  }

  read(alias: Node): Part | undefined {
    return this.parts.get(alias.target!.anchor!.name)?.part;
  }

  /** The alias that a part was written as, if that still means the same here. */
  aliasFor(part: Part): string | undefined {
    const { node } = part;
    const anchored = node?.target && this.read(node);
    return anchored && meansSame(anchored, part) ? `*${node.target!.anchor!.name}` : undefined;
  }
}
