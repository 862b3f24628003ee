import type { ReactElement } from 'react';

const TEXTS = {
  loading: 'Loading…',
  missing: 'Could not be loaded',
  saving: 'Saving…',
  unsaved: 'Unsaved changes',
  invalid: 'Unsaved changes: fix or complete the form',
  saved: 'Saved',
};

export type SaveState = keyof typeof TEXTS;

export function SaveStatus({ state }: { state: SaveState }): ReactElement {
  return (
    <p id="save-status" role="status" className={state}>
      {TEXTS[state]}
    </p>
  );
}
