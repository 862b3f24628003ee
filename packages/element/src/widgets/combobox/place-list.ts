/** One rule serves every list, as only the focused box has one open. A strict CSP forbids a style attribute. */
let sheet: CSSStyleSheet | undefined;

const MARGIN = 4;
const TALLEST = 320;

/** Sets a list under its box, or above it where there is much more room. */
export function placeList(box: Element): void {
  const { top, bottom, left, width } = box.getBoundingClientRect();
  const { clientHeight } = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  // A phone's keyboard covers a part of the page without making it smaller.
  const { offsetTop = 0, height = clientHeight } = visualViewport ?? {};
  const below = offsetTop + height - bottom;
  const above = top - offsetTop;
  const isAbove = below < TALLEST / 2 && above > below;
  const root = box.getRootNode() as Document | ShadowRoot;
  (sheet ??= new CSSStyleSheet()).replaceSync('.sf .sf-popup:popover-open {}');
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  Object.assign((sheet.cssRules[0] as CSSStyleRule).style, {
    inset: isAbove
      ? `auto auto ${clientHeight - top + MARGIN}px ${left}px`
      : `${bottom + MARGIN}px auto auto ${left}px`,
    width: `${width}px`,
    maxHeight: `${Math.min(TALLEST, (isAbove ? above : below) - 2 * MARGIN)}px`,
  });
}
