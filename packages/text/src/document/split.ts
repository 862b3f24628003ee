/** A line that is neither empty nor a comment, a directive or a bare marker. */
const CONTENT = /^(?!%|\.\.\.(?:\s|$))(?:---[ \t]+|(?!---(?:\s|$))[ \t]*)[^\s#]/m;
/** In YAML, such a line ends whatever is above it. */
const MARKER = /^(?:%YAML .*\s+)?---(?=\s|$)/gm;

/** The texts of the documents in a YAML file, which together make it up. An empty one goes with a neighbour. */
export function splitDocuments(text: string): string[] {
  const starts = [0];
  let [previous, hasContent] = [text.startsWith('\uFEFF') ? 1 : 0, false];
  for (const end of [...[...text.matchAll(MARKER)].map(({ index }) => index), text.length]) {
    if (CONTENT.test(text.slice(previous, end))) {
      if (hasContent) starts.push(previous);
      hasContent = true;
    }
    previous = end;
  }
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}
