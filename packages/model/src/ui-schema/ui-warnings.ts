import type { UiOptions } from './ui-options.js';

const STRING = 'a string';
const TEXT = 'a string, or strings by language';
const BOOLEAN = 'true or false';
const COUNT = 'a whole number above 0';
const LIST = 'a list';
const NAMES = 'a list of names';

/** What the tests in `ui-keys.ts` ask for. */
const EXPECTED: Record<keyof UiOptions | 'options', string> = {
  options: 'an object',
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
  columns: COUNT,
  span: COUNT,
  collapsible: BOOLEAN,
  collapsed: BOOLEAN,
  review: BOOLEAN,
  marks: STRING,
  currency: STRING,
  prefix: TEXT,
  suffix: TEXT,
  widget: 'the name of a widget',
  emptyValue: 'a JSON value',
  enumNames: 'a list, or labels by value',
  submitButtonOptions: 'an object',
  layout: '"tabs", "steps", "table" or "detail"',
  sections: 'a list of objects, each with a list of names as "fields"',
};

/** Tells the developer of a key whose value cannot be used or, without one, of the whole UI schema. */
export function warningFor(key?: keyof typeof EXPECTED): string {
  return `${key ? `"ui:${key}"` : 'The UI schema'} must be ${EXPECTED[key ?? 'options']}, and is ignored.`;
}
