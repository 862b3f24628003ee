import { autoUpdate } from '@floating-ui/dom';
import { adoptSheet } from '../../dom/adopt-sheet.js';

/** One rule serves every list, as only the focused input has one open. A strict CSP forbids a style attribute. */
const RULE = '.sf .sf-popup:popover-open {}';

const MARGIN = 4;
const TALLEST = 320;
/** The list of an input narrower than this is wider than the input. */
const NARROW = 240;
const WIDENED = 360;
/** The share of an input that has to show for it to be in sight. */
const IN_SIGHT = 0.01;

/** Keeps a list at its input, and returns the function that ends that. */
export function keepListPlaced(box: Element): () => void {
  const follow = (layoutShift: boolean) => autoUpdate(box, null, () => placeList(box), { layoutShift });
  let stop = follow(false);
  // To find the layout shifts of an input that is out of sight, Floating UI would poll.
  const sight = new IntersectionObserver(
    (entries) => {
      stop();
      stop = follow(entries.at(-1)!.intersectionRatio >= IN_SIGHT);
    },
    { threshold: IN_SIGHT },
  );
  sight.observe(box);
  return () => {
    sight.disconnect();
    stop();
  };
}

/** Sets a list under its input, or above it where there is much more room. */
function placeList(box: Element): void {
  const { top, bottom, left: start, width: own } = box.getBoundingClientRect();
  const { compatMode, body, documentElement, defaultView } = box.ownerDocument;
  const { clientHeight, clientWidth } = compatMode === 'BackCompat' ? body : documentElement;
  const width = own < NARROW ? Math.min(WIDENED, clientWidth - 2 * MARGIN) : own;
  const left = width > own ? Math.min(start, clientWidth - width - MARGIN) : start;
  // A phone's keyboard covers a part of the page without making it smaller.
  const { offsetTop = 0, height = clientHeight } = defaultView!.visualViewport ?? {};
  const below = offsetTop + height - bottom;
  const above = top - offsetTop;
  const isAbove = below < TALLEST / 2 && above > below;
  Object.assign((adoptSheet(box, RULE)!.cssRules[0] as CSSStyleRule).style, {
    inset: isAbove
      ? `auto auto ${clientHeight - top + MARGIN}px ${left}px`
      : `${bottom + MARGIN}px auto auto ${left}px`,
    width: `${width}px`,
    maxHeight: `${Math.min(TALLEST, (isAbove ? above : below) - 2 * MARGIN)}px`,
  });
}
