import { SvgIcon } from '@mui/material';
import type { ReactElement } from 'react';

/** As strokes in a box of 24, so that the theme needs no package of icons. */
const PATHS = {
  add: 'M12 5v14M5 12h14',
  remove: 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13',
  'move-up': 'M12 19V5m-6 6 6-6 6 6',
  'move-down': 'M12 5v14m-6-6 6 6 6-6',
  clear: 'M6 6l12 12M18 6 6 18',
  show: 'M2 12q10-13 20 0q-10 13-20 0M9.5 12a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
  hide: 'M2 12q10-13 20 0q-10 13-20 0M4 3l16 18',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <SvgIcon fontSize="small">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={2}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </SvgIcon>
  );
}
