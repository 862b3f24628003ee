/** Outlines on a grid of 16 by 16. */
export const ICONS = {
  add: 'M8 3v10M3 8h10',
  undo: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H6',
  redo: 'M10 3l3 3-3 3m3-3H6.5a3.5 3.5 0 000 7H10',
  override: 'M3 13v-2.5L10.5 3 13 5.5 5.5 13zM9 4.5 11.5 7',
  inherit: 'M3.5 5.5A5 5 0 113 8M3 2.5V6h3.5',
  fold: 'M4 2l4 4 4-4M4 14l4-4 4 4',
  unfold: 'M4 6l4-4 4 4M4 10l4 4 4-4',
};
