import { css, unsafeCSS, type CSSResult } from 'lit';

/** A container query takes no variable, and the form sets no inline style, so each count has its own rules. */
export function forCounts(most: number, rules: (count: number) => CSSResult): CSSResult {
  return unsafeCSS(Array.from({ length: most }, (_, index) => rules(index + 1).cssText).join(''));
}

/** Out of sight, and still read out. */
export const quiet = css`
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
`;
