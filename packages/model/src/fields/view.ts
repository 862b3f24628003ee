/** Which parts of a group are in sight. It is plain data, and a draft stores it. */
export interface FieldView {
  /** The `key` or the `id` of the open tab or step. */
  readonly page?: string | undefined;
  /** Where that was, so that its neighbour can take over when it has gone. */
  readonly index?: number | undefined;
  /** Whether the user has come from the review to change an answer, so that Next leads back there. */
  readonly returns?: boolean | undefined;
  /** What the user has opened or closed: sections by their `id`, and the group as a whole by `''`. */
  readonly open?: Readonly<Record<string, boolean>> | undefined;
}

/** The position of the open tab or step. */
export function pageIn({ page, index = 0 }: FieldView, sections: readonly { key: string; id: string }[]): number {
  const found = sections.findIndex(({ key, id }) => key === page || id === page);
  return found < 0 ? Math.min(index, sections.length - 1) : found;
}
