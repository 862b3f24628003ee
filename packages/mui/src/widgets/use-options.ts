import { useEffect, useState } from 'react';
import type { WidgetChoice, WidgetProps } from '#element';
import { matchChoices } from '#model';

/** MUI renders every option that it is given. */
const MOST_OPTIONS = 500;

interface Options {
  readonly options: readonly WidgetChoice[];
  readonly status?: 'searching' | 'failed';
}

/** The choices that match a query: the field's own, or those of its source. `undefined` asks for none. */
export function useOptions({ field, choices = [] }: WidgetProps, query: string | undefined): Options {
  const [found, setFound] = useState<Options & { query?: string }>({ options: [] });
  const hasSource = !!field.search;
  useEffect(() => {
    if (!hasSource || query === undefined) return;
    const request = new AbortController();
    field.current.search?.(query, request.signal).then(
      (options) => request.signal.aborted || setFound({ query, options }),
      () => request.signal.aborted || setFound({ query, options: [], status: 'failed' }),
    );
    return () => request.abort();
    // A new snapshot of the same field asks nothing new.
  }, [hasSource, field.stateKey, query]);
  if (hasSource) return found.query === query ? found : { options: [], status: 'searching' };
  const matching = matchChoices(choices, query ?? '');
  // A list that opens on a choice far down still shows it.
  const start = query ? 0 : Math.max(0, matching.findIndex(({ selected }) => selected) - MOST_OPTIONS / 2);
  return { options: matching.slice(start, start + MOST_OPTIONS) };
}
