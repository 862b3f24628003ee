'use client';

// Published as `schema-form/themes/mui`.
import type { ReactTheme } from '#react';
import { styles } from './styles.js';
import { Action, Picker, Summary } from './templates/controls.js';
import { Frame } from './templates/frame.js';
import { Control, WIDGET_NAMES } from './widgets/control.js';

/** MUI's controls and frames, for the React component. It follows the nearest `ThemeProvider`. */
export const theme: ReactTheme = {
  lightDom: true,
  styles,
  widgets: Object.fromEntries(WIDGET_NAMES.map((name) => [name, { component: Control, draws: ['label'] }])),
  templates: {
    field: { component: Frame },
    group: { component: Frame },
    list: { component: Frame },
    row: { component: Frame },
    button: { component: Action },
    picker: { component: Picker },
    summary: { component: Summary },
  },
};

export default theme;
