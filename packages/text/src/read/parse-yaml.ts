import { Composer, Parser, type CST, type Document, type Tags } from 'yaml';
import { lineEnd, splitLines, withoutFinalBreak } from '../source/lines.js';
import { errorAt } from '../source/text-error.js';
import type { YamlVersion } from '../source/tree.js';
import { lexemesOf } from './lexemes.js';

/** The library's words for these speak of its own API, or not of the likely cause. */
const REASONS: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: 'A key cannot start here; check the indentation, and quote a text that contains ": "',
  MULTILINE_IMPLICIT_KEY: 'Expected a key, a colon and an ordinary space on this line',
  RESOURCE_EXHAUSTION: 'The value nests too deeply',
};

/** Leaves out YAML 1.1's types that JSON lacks, so that they read as the text, object or array they are written as. */
const jsonTags = (tags: Tags): Tags =>
  tags.filter((tag) => typeof tag === 'string' || !/:(binary|timestamp|omap|pairs|set|merge)$/.test(tag.tag));

function tokenize(text: string): CST.Token[] {
  const parser = new Parser();
  try {
    // The library takes a lone carriage return for text. The offsets stay the same.
    const lexemes = [...lexemesOf(text.replace(/\r(?!\n)/g, '\n'))];
    return [...lexemes.flatMap((lexeme) => [...parser.next(lexeme)]), ...parser.end()];
  } catch {
    // It gives a token for any mistake, and throws only when the stack overflows.
    throw errorAt(text, parser.offset, REASONS.RESOURCE_EXHAUSTION!);
  }
}

/** A no-break space from a web page reads as text, so the error shows only on a later line. */
function spaceHint(text: string): string {
  const line = splitLines(text).findIndex((each) => /^[ -]*(?:[^\s#]+:)?\u00a0/.test(each)) + 1;
  return line ? `; line ${line} has a no-break space` : '';
}

const hasContent = ({ value, start }: CST.Document) =>
  value !== undefined || start.some(({ type }) => type === 'anchor' || type === 'tag');

/** The one document of a text that is not empty, and its tokens unless it has none. */
export function parseYaml(
  text: string,
  version: YamlVersion = '1.2',
): { document: Document.Parsed; token?: CST.Document } {
  const tokens = tokenize(text);
  const all = tokens.filter((each) => each.type === 'document');
  const [token = all[0], second] = all.filter(hasContent);
  const composer = new Composer({
    version,
    keepSourceTokens: true,
    uniqueKeys: false,
    resolveKnownTags: false,
    customTags: jsonTags,
  });
  const documents = [...composer.compose(tokens, true, text.length)];
  const [error] = documents.slice(0, second && all.indexOf(second)).flatMap(({ errors }) => errors);
  if (error) {
    const offset = Math.min(error.pos[0], withoutFinalBreak(text).length);
    throw errorAt(
      text,
      offset,
      (REASONS[error.code] ?? error.message) + spaceHint(text.slice(0, lineEnd(text, offset))),
    );
  }
  if (second) {
    const offset = second.start.find(({ type }) => type === 'doc-start')?.offset ?? second.offset;
    throw errorAt(text, offset, 'A second document starts here; several documents in one file are not supported');
  }
  return { document: documents[token ? all.indexOf(token) : 0]!, token };
}
