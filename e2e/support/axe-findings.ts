import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

export const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** A head that lets the page follow the browser's colour scheme. It needs a site without a Content Security Policy. */
export const BOTH_SCHEMES = '<style>html { color-scheme: light dark; background: Canvas; color: CanvasText }</style>';

/** What axe finds against WCAG 2.2 AA, one line for each element. */
export async function axeFindings(page: Page): Promise<string[]> {
  const { violations, passes } = await new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_22_AA).analyze();
  // axe passes over colours that it cannot read, which would look like success.
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
