import { CST, Lexer } from 'yaml';

const NOTHING_MORE = /^(?:[ \t]+#|[ \t]*(?:[\r\n]|$))/;
const MARKERS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

const isUnclosed = (quoted: string) =>
  quoted[0] === "'"
    ? !/^'[^']*'$/.test(quoted.replace(/(?!^)''/g, ''))
    : !/^"[^"]*"$/.test(quoted.replace(/\\[^]/g, ''));

/** The next lexemes that belong together: a whole flow collection, a quoted or plain scalar, or one other. */
function take(lexer: Iterator<string, void>): { taken: string[]; length: number; isCut: boolean } {
  const taken: string[] = [];
  let [length, depth, isText, isCut] = [0, 0, false, false];
  do {
    const { value: lexeme, done } = lexer.next();
    if (done) return { taken, length, isCut: depth > 0 };
    taken.push(lexeme);
    if (isText || !MARKERS.includes(lexeme)) length += lexeme.length;
    if (!isText) {
      if (lexeme === '[' || lexeme === '{') depth++;
      else if (lexeme === ']' || lexeme === '}') depth--;
      else isCut = lexeme === CST.FLOW_END || (/^["']/.test(lexeme) && isUnclosed(lexeme));
    }
    isText = !isText && lexeme === CST.SCALAR;
  } while (!isCut && (depth > 0 || isText));
  return { taken, length, isCut };
}

/**
 * The library cuts off brackets and quotes at a line that is not indented below their key, as the specification says.
 * PyYAML, Psych and Go read on. So does a new lexer that starts at the bracket or quote, since it has seen no key.
 */
export function* lexemesOf(text: string): Generator<string> {
  let lexer = new Lexer().lex(text);
  let mayRestart = true;
  for (let offset = 0; ;) {
    let next = take(lexer);
    if (next.isCut && mayRestart) {
      const restarted = new Lexer().lex(text.slice(offset));
      // It announces a document first.
      restarted.next();
      const whole = take(restarted);
      // One that was left open by mistake is best reported where the library cut it off.
      mayRestart = !whole.isCut && NOTHING_MORE.test(text.slice(offset + whole.length));
      if (mayRestart) [lexer, next] = [restarted, whole];
    }
    if (!next.taken.length) return;
    yield* next.taken;
    offset += next.length;
  }
}
