import { useEffect, useState } from 'react';

/** Not the arrows: with Alt they open a select, move the caret or go back a page. */
const STEPS: Record<string, number> = { PageUp: -1, PageDown: 1 };

const idInAddress = (): string => location.hash.slice(1);

/**
 * Which customer is open. It stands in the address, for a reload or a second tab, and Alt+Page Up and Alt+Page Down
 * step through the customers wherever the focus is.
 * @param ids At least one.
 */
export function useSelection(ids: readonly string[]): [id: string, select: (id: string) => void] {
  const [chosen, select] = useState(idInAddress);
  const id = ids.includes(chosen) ? chosen : ids[0]!;

  useEffect(() => history.replaceState(null, '', `#${id}`), [id]);
  useEffect(() => {
    const listening = new AbortController();
    const step = (event: KeyboardEvent): void => {
      const by = STEPS[event.key];
      if (!by || !event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      select((from) => ids.at((Math.max(ids.indexOf(from), 0) + by) % ids.length)!);
    };
    addEventListener('keydown', step, { signal: listening.signal });
    addEventListener('hashchange', () => select(idInAddress()), { signal: listening.signal });
    return () => listening.abort();
  }, [ids]);
  return [id, select];
}
