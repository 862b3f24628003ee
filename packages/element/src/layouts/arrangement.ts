import type { FieldSection, FormField } from '#model';
import type { FrameProps } from '../contract/template.js';

export type Section = FieldSection<FormField>;

/** What one laid-out group remembers between two renders. */
class Arrangement {
  /** What the user has opened or closed, by a section's key or, for the group as a whole, `undefined`. */
  readonly opened = new Map<string | undefined, boolean>();
  /** The open tab or step. */
  page: { key: string | undefined; index: number } = { key: undefined, index: 0 };
  stateKey: object | undefined;

  /** The position of the open tab or step. When that one has gone, its neighbour takes over. */
  pageIn(sections: readonly Section[]): number {
    const found = sections.findIndex(({ key }) => key === this.page.key);
    const index = found < 0 ? Math.min(this.page.index, sections.length - 1) : found;
    this.page = { key: sections[index]!.key, index };
    return index;
  }
}

const arrangements = new WeakMap<Element, Arrangement>();

export function arrangementOf({ wrapper }: FrameProps): Arrangement {
  if (!arrangements.has(wrapper)) arrangements.set(wrapper, new Arrangement());
  return arrangements.get(wrapper)!;
}

export function turnTo(props: FrameProps, { key }: Section): void {
  arrangementOf(props).page.key = key;
  props.view.rerender(props.field);
}
