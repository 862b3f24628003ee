import { LIMITS, type Json } from '#validator';
import { parseTree, printParseErrorCode, visit, type Node as JsonNode, type ParseError } from 'jsonc-parser';
import { withoutFinalBreak } from '../source/lines.js';
import { errorAt } from '../source/text-error.js';
import { nameOf, type Entry, type Node } from '../source/tree.js';

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const REASONS: Record<string, string> = {
  InvalidSymbol: 'This is not JSON; names and texts need double quotes, and a number is written in digits',
  InvalidNumberFormat: 'This is not a number',
  PropertyNameExpected: 'Expected a property name in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing }',
  CloseBracketExpected: 'Expected a closing ]',
  EndOfFileExpected: 'More follows the value; several documents in one file are not supported',
  UnexpectedEndOfComment: 'The comment is not closed',
  UnexpectedEndOfString: 'The text has no closing quote',
  UnexpectedEndOfNumber: 'The number is not complete',
  InvalidUnicode: 'The text has a \\u without four hexadecimal digits',
  InvalidEscapeCharacter: 'The text has an unknown escape; a backslash is written \\\\',
  InvalidCharacter: 'The text has a tab or another control character that is not escaped',
};

/** Reads JSON with comments and trailing commas. */
export function readJson(text: string): Entry {
  checkDepth(text);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, OPTIONS);
  if (errors[0]) {
    const code = printParseErrorCode(errors[0].error);
    throw errorAt(text, Math.min(errors[0].offset, withoutFinalBreak(text).length), REASONS[code] ?? code);
  }
  const node: Node = tree
    ? toNode(text, tree)
    : { kind: 'scalar', value: null, entries: [], start: text.length, end: text.length };
  return { start: node.start, end: node.end, node };
}

/** Stops before the parser's recursion can overflow the stack. */
function checkDepth(text: string): void {
  let depth = 0;
  const enter = (offset: number) => {
    if (++depth > LIMITS.valueDepth) throw errorAt(text, offset, `The value nests deeper than ${depth - 1} levels`);
  };
  const leave = () => void depth--;
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave }, OPTIONS);
}

function toNode(text: string, { type, offset: start, length, value, children = [] }: JsonNode): Node {
  const end = start + length;
  if (type === 'array') {
    const entries = children
      .map((child) => toNode(text, child))
      .map((node) => ({ start: node.start, end: node.end, node }));
    return { kind: type, start, end, entries, value: entries.map(({ node }) => node.value) };
  }
  if (type === 'object') {
    const entries = children.map((property): Entry => {
      const [key, node] = property.children!.map((child) => toNode(text, child)) as [Node, Node];
      return {
        start: key.start,
        end: node.end,
        afterIndicator: property.colonOffset! + 1,
        key,
        name: key.value as string,
        node,
      };
    });
    const last = new Map(entries.map((entry) => [nameOf(entry), entry]));
    for (const entry of entries) entry.shadowed = last.get(nameOf(entry)) !== entry;
    const members = entries.map((entry) => [nameOf(entry), entry.node.value] as const);
    return { kind: type, start, end, entries, value: Object.fromEntries(members) };
  }
  const overflows = type === 'number' && !Number.isFinite(value);
  const plain = type === 'string' ? undefined : text.slice(start, end);
  return { kind: 'scalar', start, end, entries: [], plain, value: overflows ? plain! : (value as Json) };
}
