import type { WidgetTable } from '../support/story.js';

const widget = (name: string, options: object = {}) => ({ 'ui:widget': name, 'ui:options': options });
const languages = ['Arabic', 'Chinese', 'Čeština', 'English', 'Español', 'Français', 'German'];

export default {
  'Radio group': {
    schema: { title: 'Delivery', enum: ['Standard', 'Express', 'Pick-up'] },
    ui: widget('radio', { enumDisabled: ['Pick-up'] }),
    filled: 'Express',
    invalid: 'Drone',
  },
  'Yes or no': {
    schema: { type: 'boolean', title: 'Do you smoke?' },
    ui: widget('radio', { inline: true }),
    filled: false,
  },
  Switch: {
    schema: { type: 'boolean', title: 'Share my location', const: true },
    ui: widget('switch'),
    filled: true,
    invalid: false,
  },
  'Date in parts': {
    schema: { type: 'string', format: 'date', title: 'Date of birth' },
    ui: widget('date-parts'),
    filled: '1990-03-10',
    invalid: '1990-02-31',
  },
  Money: {
    schema: { type: 'number', title: 'Monthly income', minimum: 0 },
    ui: { 'ui:currency': 'GBP' },
    filled: 1950.5,
    invalid: -1,
  },
  Range: {
    schema: { type: 'integer', title: 'Volume', minimum: 0, maximum: 10 },
    ui: widget('range'),
    filled: 7,
    invalid: 11,
  },
  Hidden: {
    schema: { type: 'string', title: 'Order id', minLength: 4 },
    ui: widget('hidden'),
    filled: 'A-1027',
    invalid: 'A',
  },
  Tags: {
    schema: { type: 'array', title: 'Languages', uniqueItems: true, maxItems: 2, items: { enum: languages } },
    ui: widget('tags'),
    filled: ['English', 'Français'],
    invalid: ['Arabic', 'English', 'German'],
  },
  'Typed tags': {
    schema: { type: 'array', title: 'Keywords', items: { type: 'string', minLength: 2 } },
    ui: widget('tags'),
    filled: ['forms', 'json'],
    invalid: ['forms', 'x'],
  },
  'Date with limits': {
    schema: {
      type: 'string',
      title: 'Arrival',
      format: 'date',
      formatMinimum: '2030-05-01',
      formatMaximum: '2030-09-30',
    },
    filled: '2030-06-21',
    invalid: '2030-12-24',
  },
} satisfies WidgetTable;
