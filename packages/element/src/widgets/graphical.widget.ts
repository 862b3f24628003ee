import type { BuiltInWidgets } from '../contract/widget.js';

export default {
  color: {
    kinds: ['text'],
    instead: ({ control }) => control !== 'color' && control,
    lazy: ['rare', () => 'text'],
  },
  range: {
    kinds: ['number'],
    instead: ({ value }) => typeof (value ?? 0) !== 'number' && 'number',
    lazy: ['rare', () => 'number'],
  },
  'date-parts': {
    kinds: ['text'],
    instead: ({ text, control, readOnly }) =>
      readOnly ? 'written-date' : !/^([^-]*-[^-]*-[^-]*)?$/.test(text) && control,
    grouped: true,
    lazy: ['rare', ({ control }) => control],
  },
  switch: { kinds: ['boolean'], className: 'checkbox', lazy: ['rare', () => 'checkbox'] },
} satisfies BuiltInWidgets;
