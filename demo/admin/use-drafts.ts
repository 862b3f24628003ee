import { useCallback, useState } from 'react';
import type { Draft } from 'schema-form';

/** The unsaved work of the customers that the form has left. `keep` and `drop` never change. */
export interface Drafts {
  byId: ReadonlyMap<string, Draft>;
  keep: (draft: Draft) => void;
  /** Leaves a newer draft of the same customer alone. */
  drop: (draft: Draft) => void;
}

export function useDrafts(): Drafts {
  const [byId, setById] = useState<Drafts['byId']>(new Map());
  const keep = useCallback((draft: Draft) => setById((all) => new Map(all).set(String(draft.recordKey), draft)), []);
  const drop = useCallback((draft: Draft) => setById((all) => new Map([...all].filter(([, it]) => it !== draft))), []);
  return { byId, keep, drop };
}
