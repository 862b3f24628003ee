import { existsSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { pageOf } from '../pages.js';
import { inRoot, ROOT } from '../root.js';
import type { Sources } from '../sources.js';

const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|[#/])/i;

/** Links are written for the repository. This points each at its page, or at a copy of its file. */
export function repositoryLinks(md: MarkdownRenderer, sources: Sources): void {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const { realPath, path } = env as Partial<MarkdownEnv>;
    const from = realPath ?? path;
    if (!from) return;
    const folder = posix.dirname(relative(ROOT, from).replaceAll(sep, '/'));

    for (const link of tokens.flatMap(({ children }) => children ?? [])) {
      const href = link.attrGet('href');
      if (link.type !== 'link_open' || !href || NOT_RELATIVE.test(href)) continue;
      const [target = '', anchor] = href.split('#');
      const file = posix.join(folder, decodeURI(target));
      const page = pageOf(file);
      if (page) {
        link.attrSet('href', `/${page}${anchor ? `#${anchor}` : ''}`);
      } else if (!file.startsWith('../') && existsSync(inRoot(file))) {
        link.attrSet('href', `./${sources.add(file)}`);
        // With a target, the router leaves the link to the browser.
        link.attrSet('target', '_self');
      }
    }
  });
}
