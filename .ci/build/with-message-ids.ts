// Goes into the browser bundle, with the chunk that translates: see `messageIds`.

type Source = string | { readonly strings: readonly string[] };

/** A short hash of a built-in text. */
export function keyOf(source: Source): string {
  let hash = 0;
  for (const character of typeof source === 'string' ? source : source.strings.join('\0')) {
    hash = (hash * 31 + character.codePointAt(0)!) % 46_649;
  }
  return hash.toString(36);
}

/** Gives a call of `msg` back the id that the build took out of it. */
export function withMessageIds<S extends Source>(
  ids: Record<string, string>,
  msg: (source: S, options: { id: string }) => string,
): (source: S, options?: { id: string }) => string {
  return (source, options = { id: ids[keyOf(source)]! }) => msg(source, options);
}
