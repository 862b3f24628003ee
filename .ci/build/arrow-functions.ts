import MagicString from 'magic-string';
import { parseSync, type Plugin, type Rolldown } from 'vite';
import { withSourceMap } from './with-source-map.js';

const KEYWORD = /^(const|let|for|of|if|return|new|typeof|void|null|true|false)$/;

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly phrases: ReadonlySet<string>;
}

/** Writes the entry's top-level functions as arrows, which are shorter. They go first, as they were hoisted. */
export function arrowFunctions() {
  return {
    name: 'arrow-functions',
    renderChunk(code: string, { isEntry }: Pick<Rolldown.RenderedChunk, 'isEntry'>) {
      if (!isEntry) return;
      const edited = new MagicString(code);
      const arrows: Piece[] = [];
      for (const node of parseSync('chunk.js', code).program.body) {
        if (node.type !== 'FunctionDeclaration' || node.generator) continue;
        const { start, end, id, body } = node;
        const isConstructed = code.includes(`new ${id!.name}(`) || code.includes(`${id!.name}.prototype`);
        if (isConstructed || /\b(this|arguments)\b/.test(code.slice(start, end))) continue;
        edited.update(start, id!.end, `var ${id!.name} = ${node.async ? 'async' : ''}`);
        edited.appendLeft(body!.start, '=>').appendLeft(end, ';');
        if (start > 0) arrows.push({ start, end, phrases: phrasesIn(code.slice(start, end)) });
      }
      for (const { start, end } of alikeTogether(arrows)) edited.move(start, end, 0);
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}

/** Runs of three tokens, with the names of variables made alike as the minifier will make them. */
function phrasesIn(code: string): Set<string> {
  const tokens = (code.replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '').match(/\.?[\w$]+[(:]?|"[^"\n]*"|[^\s\w]/g) ?? []).map(
    (token) => (/^[a-z]\w*$/.test(token) && !KEYWORD.test(token) ? '_' : token),
  );
  return new Set(tokens.flatMap((token, index) => [token, tokens.slice(index, index + 3).join(' ')]));
}

/** Takes next whichever repeats most of what came lately, since gzip writes a near repeat in fewer bits. */
function alikeTogether(pieces: readonly Piece[]): Piece[] {
  const left = new Set(pieces);
  const lastSeen = new Map<string, number>();
  const ordered: Piece[] = [];
  let position = 0;
  const likeness = ({ phrases }: Piece) => {
    let sum = 0;
    for (const phrase of phrases)
      if (lastSeen.has(phrase)) sum += 1 / Math.log2(position - lastSeen.get(phrase)! + 64) ** 3;
    return sum / (phrases.size + 8);
  };
  while (left.size > 0) {
    const scored = [...left].map((piece) => [piece, likeness(piece)] as const);
    const [next] = scored.reduce((best, other) => (other[1] > best[1] ? other : best));
    left.delete(next);
    ordered.push(next);
    position += next.phrases.size;
    for (const phrase of next.phrases) lastSeen.set(phrase, position);
  }
  return ordered;
}
