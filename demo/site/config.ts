import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { buildExamples, serveExamples } from './examples/bundle.js';
import type { Examples } from './examples/example-page.js';
import { literalProse } from './markdown/literal-prose.js';
import { liveFences } from './markdown/live-fences.js';
import { repositoryLinks } from './markdown/repository-links.js';
import { slugify } from './markdown/slugify.js';
import { NOT_PAGES, pageOf } from './pages.js';
import { buildPlayground, PLAYGROUND, servePlayground } from './playground.js';
import { inRoot, ROOT } from './root.js';
import { sidebarOf } from './sidebar.js';
import { skipPrebundling } from './skip-prebundling.js';
import { serveSources, Sources, writeSources } from './sources.js';

// Both fill up while the pages are rendered.
const examples: Examples = new Map();
const sources = new Sources();

const logo = `data:image/svg+xml;base64,${readFileSync(inRoot('demo/src/logo.svg'), 'base64')}`;

export default defineConfig({
  title: 'schema-form',
  description: 'A web component that turns any JSON Schema into a form',
  head: [['link', { rel: 'icon', href: logo }]],

  // The root, because its README is a page too.
  srcDir: ROOT,
  srcExclude: NOT_PAGES,
  rewrites: (file) => pageOf(file) ?? file,
  outDir: 'dist',
  cacheDir: 'node_modules/.vitepress',

  markdown: {
    // Vue would take a tag in prose for a component, and `attrs` would swallow braces at the end of a line.
    html: false,
    attrs: { disable: true },
    anchor: { slugify },
    config(md) {
      literalProse(md);
      repositoryLinks(md, sources);
      liveFences(md, examples);
    },
  },

  themeConfig: {
    logo,
    nav: [
      { text: 'Overview', link: '/overview' },
      // With a target, the router leaves the link to the browser.
      { text: 'Playground', link: `/${PLAYGROUND}/`, target: '_self' },
    ],
    sidebar: sidebarOf(readFileSync(inRoot('docs/README.md'), 'utf8')),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },

  vite: {
    // The root's configuration and HTML files are for the project's own, newer Vite.
    configFile: false,
    optimizeDeps: { entries: [] },
    plugins: [serveExamples(examples), serveSources(sources), servePlayground(), skipPrebundling()],
  },

  async buildEnd({ outDir }) {
    writeSources(sources, outDir);
    await buildExamples(examples, outDir);
    await buildPlayground(outDir);
  },
});
