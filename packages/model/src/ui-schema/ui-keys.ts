import { isObject, type Json } from '#validator';
import type { UiOptions } from './ui-options.js';

type Test = (value: Json) => boolean;

const isString: Test = (value) => typeof value === 'string';
const isText: Test = (value) => isString(value) || (isObject(value) && Object.values(value).every(isString));
const isBoolean: Test = (value) => typeof value === 'boolean';
const isCount: Test = (value) => Number.isInteger(value) && (value as number) > 0;
const isNames: Test = (value) => Array.isArray(value) && value.every(isString);
const isSection = (value: Json) => isObject(value) && isNames(value.fields ?? null) && isCount(value.columns ?? 1);

/** Every known key. A value that fails its test is left out of `field.ui`, with a warning. */
export const UI_KEYS: Record<keyof UiOptions, Test> = {
  widget: isString,
  template: isString,
  title: isText,
  description: isText,
  help: isText,
  placeholder: isText,
  label: isBoolean,
  classNames: isString,
  order: isNames,
  autocomplete: isString,
  autocapitalize: isString,
  autofocus: isBoolean,
  disabled: isBoolean,
  readonly: isBoolean,
  emptyValue: (value) => typeof value !== 'function',
  enumNames: (value) => Array.isArray(value) || isObject(value),
  enumDisabled: Array.isArray,
  enumOrder: Array.isArray,
  inline: isBoolean,
  multiSelect: isBoolean,
  inputType: isString,
  rows: isCount,
  accept: isString,
  maxSize: isCount,
  filePreview: isBoolean,
  addable: isBoolean,
  orderable: isBoolean,
  copyable: isBoolean,
  draggable: isBoolean,
  removable: isBoolean,
  expandable: isBoolean,
  submitButtonOptions: isObject,

  // Layout.
  layout: (value) => ['tabs', 'steps', 'table', 'detail'].includes(value as string),
  sections: (value) => Array.isArray(value) && value.every(isSection),
  columns: isCount,
  span: isCount,
  collapsible: isBoolean,
  collapsed: isBoolean,
  review: isBoolean,
  marks: isString,
  currency: isString,
  prefix: isText,
  suffix: isText,
};

export const UI_OPTION_NAMES: readonly string[] = Object.keys(UI_KEYS);
