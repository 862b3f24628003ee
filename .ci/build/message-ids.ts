import MagicString from 'magic-string';
import { type ESTree, parseSync, type Plugin, Visitor } from 'vite';
import { ROOT } from './sources.js';
import { keyOf } from './with-message-ids.js';
import { withSourceMap } from './with-source-map.js';

interface Call {
  readonly key: string;
  readonly id: string;
  /** The span of the second argument, with its comma. */
  readonly span: [number, number];
}

/**
 * English needs no message ids, so they move from the calls of `msg` to a table beside the `msg` that reads them.
 * A call keeps its id when another id has the same text or hash.
 * @param sources The code of each module that may be bundled, by its path.
 */
export function messageIds(sources: ReadonlyMap<string, string>) {
  const ids = new Map<string, string | undefined>();
  for (const { key, id } of [...sources.values()].flatMap(callsIn)) {
    ids.set(key, ids.has(key) && ids.get(key) !== id ? undefined : id);
  }
  return {
    name: 'message-ids',
    transform(code: string, file: string) {
      if (!sources.has(file) || !code.includes('msg')) return;
      const edited = new MagicString(code);
      for (const { key, id, span } of callsIn(code)) if (ids.get(key) === id) edited.remove(...span);
      new Visitor({
        PropertyDefinition: ({ key, value }) => wrapReader(key, value),
        AssignmentExpression: ({ left, right }) => wrapReader(left, right),
      }).visit(parse(code));
      return withSourceMap(edited);

      function wrapReader(target: ESTree.Node, value: ESTree.Node | null): void {
        if (!isMsg(target) || value?.type !== 'ArrowFunctionExpression' || value.params.length < 2) return;
        edited.appendLeft(value.start, `withMessageIds(${JSON.stringify(Object.fromEntries(ids))}, `);
        edited.appendLeft(value.end, ')');
        edited.append(`\nimport { withMessageIds } from ${JSON.stringify(`${ROOT}.ci/build/with-message-ids.ts`)};`);
      }
    },
  } satisfies Plugin;
}

function parse(code: string): ESTree.Program {
  return parseSync('module.ts', code, { preserveParens: false }).program;
}

function isMsg(node: ESTree.Node): boolean {
  const name = node.type === 'MemberExpression' ? node.property : node;
  return name.type === 'Identifier' && name.name === 'msg';
}

function callsIn(code: string): Call[] {
  const calls: Call[] = [];
  if (!code.includes('msg(')) return calls;
  new Visitor({
    CallExpression({ callee, arguments: [text, options] }) {
      const id = options && /^\{\s*id: ["'](\w+)["'],?\s*\}$/.exec(code.slice(options.start, options.end))?.[1];
      const source =
        text?.type === 'TaggedTemplateExpression'
          ? { strings: text.quasi.quasis.map(({ value }) => value.cooked!) }
          : text?.type === 'Literal' && String(text.value);
      if (isMsg(callee) && id && source) calls.push({ key: keyOf(source), id, span: [text!.end, options.end] });
    },
  }).visit(parse(code));
  return calls;
}
