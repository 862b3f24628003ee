import { type ESTree, parseSync, type Plugin, type Rolldown } from 'vite';

/** Longer names are public, and shorter ones are the bundler's. */
const LONGEST_ALIAS = 2;

const nameOf = (node: ESTree.ModuleExportName): string => (node.type === 'Identifier' ? node.name : node.value);

/**
 * Has the entry export what lazy chunks share under the names that it has inside, without `as`.
 * @param version Changes with the source. It goes into the chunks' names, which are settled before this runs.
 */
export function plainExports(version: string) {
  return {
    name: 'plain-exports',
    augmentChunkHash: () => version,
    generateBundle(_options: unknown, bundle: Rolldown.OutputBundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entry = chunks.find(({ isEntry }) => isEntry)!;
      const list = parseSync('chunk.js', entry.code).program.body.at(-1);
      if (list?.type !== 'ExportNamedDeclaration') throw new Error('The entry does not end with its exports.');
      const locals = new Map(list.specifiers.map(({ exported, local }) => [nameOf(exported), nameOf(local)]));
      const exports = [...locals].map(([name, local]) => (name.length > LONGEST_ALIAS ? `${local} as ${name}` : local));
      entry.code = `${entry.code.slice(0, list.start)}export{${[...new Set(exports)].join()}};${entry.code.slice(list.end)}`;
      const rename = (name: string) => (name.length > LONGEST_ALIAS ? name : locals.get(name)!);
      for (const chunk of chunks) chunk.code = renameImports(chunk.code, `./${entry.fileName}`, rename);
    },
  } satisfies Plugin;
}

/** The import goes to the end and leaves blanks, so that the source map stays true. */
function renameImports(code: string, from: string, rename: (name: string) => string): string {
  const { body } = parseSync('chunk.js', code).program;
  const node = body.find((node) => node.type === 'ImportDeclaration' && node.source.value === from);
  if (node?.type !== 'ImportDeclaration') return code;
  const names = node.specifiers.map((specifier) => {
    if (specifier.type !== 'ImportSpecifier') throw new Error(`A chunk imports all of ${from}.`);
    return `${rename(nameOf(specifier.imported))} as ${specifier.local.name}`;
  });
  const { end } = body.at(-1)!;
  const blanked = code.slice(0, node.start).padEnd(node.end) + code.slice(node.end, end);
  return `${blanked};import{${names.join()}}from"${from}";${code.slice(end)}`;
}
