// The rules of `npm run lint:imports`, for dependency-cruiser.
import { readFileSync } from 'node:fs';

/** What each package may import, besides itself. */
const MAY_IMPORT = {
  validator: [],
  links: ['validator'],
  text: ['validator'],
  model: ['validator', 'links'],
  element: ['model', 'links'],
  bindings: ['element'],
  themes: ['element'],
  editor: ['element', 'model', 'text', 'validator'],
  react: ['bindings', 'editor', 'element'],
  mui: ['element', 'model', 'react'],
  vue: ['bindings', 'element'],
};

/** @type {{ exports: Record<string, string> }} */
const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const publicEntries = Object.values(exports)
  .filter((file) => file.includes('/src/'))
  .map((file) => `^${file.replace('./dist', 'packages').replace(/js$/, 'ts').replace('*', '[^/]+')}$`);

/** @type {import('dependency-cruiser').IForbiddenRuleType[]} */
const rules = [
  { name: 'no-folder-cycle', scope: 'folder', from: { path: '^packages/[^/]+/src/' }, to: { circular: true } },
  {
    name: 'no-cycle-through-src',
    comment: 'The rule for folders does not see the files that lie directly in src.',
    from: { path: '^(packages/[^/]+/src/)[^/]+/' },
    to: { path: '^$1[^/]+$', circular: true },
  },
  {
    name: 'only-through-index',
    from: { path: '^packages/([^/]+)/' },
    to: { path: '^packages/', pathNot: ['^packages/$1/', '^packages/[^/]+/src/index\\.ts$'] },
  },
  ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
    name: `direction-of-${name}`,
    from: { path: `^packages/${name}/` },
    to: { path: '^(packages|demo|e2e)/', pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
  })),
  {
    name: 'no-lit-without-dom',
    comment: '@lit/localize is allowed: it needs neither Lit nor the DOM.',
    from: { path: '^packages/(validator|links|model)/' },
    to: { path: '(^|node_modules/)(lit|lit-html|lit-element|@lit/(?!localize/)[^/]+)(/|$)' },
  },
  { name: 'demo-only-public', from: { path: '^demo/' }, to: { path: '^packages/', pathNot: publicEntries } },
  { name: 'demo-only-by-name', from: { path: '^demo/' }, to: { path: '^packages/', dependencyTypesNot: ['aliased'] } },
  {
    name: 'resolvable',
    comment: 'An import that cannot be followed would escape the other rules.',
    from: { path: '^packages/' },
    to: { couldNotResolve: true },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    exclude: {
      path: [
        '\\.test\\.ts$',
        '^packages/.*/testing/',
        '^packages/model/localize/',
        '^demo/(site/)?dist/',
        '/\\.vitepress/\\.temp/',
        '/storybook-static/',
      ],
    },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
  },
};
