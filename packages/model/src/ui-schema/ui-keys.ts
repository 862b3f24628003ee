import { isObject, type Json } from '#validator';
import type { UiOptions } from './ui-options.js';

/** What a key's value must be: in words for the warning, and as a test. */
export type Expectation = readonly [wording: string, holds: (value: Json) => boolean];

const isString = (value: Json) => typeof value === 'string';

const STRING: Expectation = ['a string', isString];
const TEXT: Expectation = [
  'a string, or strings by language',
  (value) => isString(value) || (isObject(value) && Object.values(value).every(isString)),
];
const BOOLEAN: Expectation = ['true or false', (value) => typeof value === 'boolean'];
const COUNT: Expectation = ['a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0];
const LIST: Expectation = ['a list', Array.isArray];
const NAMES: Expectation = ['a list of names', (value) => Array.isArray(value) && value.every(isString)];

const isSection = (value: Json) => isObject(value) && NAMES[1](value.fields ?? null) && COUNT[1](value.columns ?? 1);

/** Every known key. A value that fails its test is left out of `field.ui`, with a warning. */
export const UI_KEYS: Record<keyof UiOptions, Expectation> = {
  widget: ['the name of a widget', isString],
  template: STRING,
  title: TEXT,
  description: TEXT,
  help: TEXT,
  placeholder: TEXT,
  label: BOOLEAN,
  classNames: STRING,
  order: NAMES,
  autocomplete: STRING,
  autocapitalize: STRING,
  autofocus: BOOLEAN,
  disabled: BOOLEAN,
  readonly: BOOLEAN,
  emptyValue: ['a JSON value', (value) => typeof value !== 'function'],
  enumNames: ['a list, or labels by value', (value) => Array.isArray(value) || isObject(value)],
  enumDisabled: LIST,
  enumOrder: LIST,
  inline: BOOLEAN,
  multiSelect: BOOLEAN,
  inputType: STRING,
  rows: COUNT,
  accept: STRING,
  maxSize: COUNT,
  filePreview: BOOLEAN,
  addable: BOOLEAN,
  orderable: BOOLEAN,
  copyable: BOOLEAN,
  draggable: BOOLEAN,
  removable: BOOLEAN,
  expandable: BOOLEAN,
  submitButtonOptions: ['an object', isObject],

  // Layout.
  layout: [
    '"tabs", "steps", "table" or "detail"',
    (value) => ['tabs', 'steps', 'table', 'detail'].includes(value as string),
  ],
  sections: [
    'a list of objects, each with a list of names as "fields"',
    (value) => Array.isArray(value) && value.every(isSection),
  ],
  columns: COUNT,
  span: COUNT,
  collapsible: BOOLEAN,
  collapsed: BOOLEAN,
  review: BOOLEAN,
  marks: STRING,
  currency: STRING,
  prefix: TEXT,
  suffix: TEXT,
};

export const UI_OPTION_NAMES: readonly string[] = Object.keys(UI_KEYS);
