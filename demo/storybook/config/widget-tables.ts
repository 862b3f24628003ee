// Storybook finds stories by reading a file's exports. This gives each entry of a `*.widgets.ts` a module of its own.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Indexer } from 'storybook/internal/types';
import { normalizePath, runnerImport, type Plugin } from 'vite';

const PREFIX = 'virtual:widget/';
const STATES = ['Empty', 'Filled', 'Invalid', 'Disabled', 'ReadOnly'];

const pathOf = (relative: string): string => normalizePath(fileURLToPath(new URL(relative, import.meta.url)));

export const widgetIndexer: Indexer = {
  test: /\.widgets\.ts$/,
  async createIndex(file) {
    const { module } = await runnerImport<{ default: object }>(file);
    return Object.keys(module.default).flatMap((name) =>
      STATES.map((exportName) => ({
        type: 'story' as const,
        title: `Widgets/${name}`,
        importPath: `${PREFIX}${basename(file, '.ts')}/${Buffer.from(name).toString('hex')}`,
        exportName,
      })),
    );
  },
};

export const widgetModules: Plugin = {
  name: 'widget-modules',
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return undefined;
    const [, table, hex] = id.split('/');
    const name = JSON.stringify(Buffer.from(hex!, 'hex').toString());
    return `
      import table from ${JSON.stringify(pathOf(`../stories/${table}.ts`))};
      import { statesOf } from ${JSON.stringify(pathOf('../support/story.ts'))};
      export default { title: 'Widgets/' + ${name} };
      export const { ${STATES.join()} } = statesOf(table[${name}]);
    `;
  },
};
