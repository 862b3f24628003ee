import { readdirSync } from 'node:fs';
import { ROOT } from './root.js';

/**
 * The name on the site of a file of the repository, if it is a page. All pages lie in one folder, so that a relative
 * address means the same on each.
 */
export function pageOf(file: string): string | undefined {
  if (file === 'README.md') return 'overview.md';
  if (file === 'docs/README.md') return 'index.md';
  return /^docs\/([^/]+\.md)$/.exec(file)?.[1];
}

/** Patterns for the rest of the repository. */
export const NOT_PAGES = readdirSync(ROOT)
  .filter((name) => name !== 'docs' && !pageOf(name))
  .flatMap((name) => [name, `${name}/**`]);
