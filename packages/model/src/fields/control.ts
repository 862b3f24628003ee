import { isBlank } from '../common/blank.js';
import { FORM_LIMITS } from '../common/limits.js';
import { asDateFormat, toLocalText, type DateFormat } from '../i18n/dates.js';
import type { Control } from '../schema/control.js';
import { hintIn } from '../schema/hints.js';
import { widgetName } from '../ui-schema/widget-names.js';
import type { Field } from './field.js';
import { accepts } from './pass.js';

const BY_FORMAT = new Map<unknown, Control>([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['color', 'color'],
  ['colour', 'color'],
  ['color-hex', 'color'],
  ['password', 'password'],
  ['data-url', 'file'],
  ['binary', 'file'],
]);

/** `undefined` for a field that has children, or nothing, in place of a control. */
export function controlOf(field: Field): Control | undefined {
  const { kind, shape } = field;
  const held = field.input.typed?.control;
  switch (kind) {
    case 'text':
      return held && held !== 'number' ? held : textControl(field);
    case 'choice':
      return shape.choices!.length > FORM_LIMITS.selectChoices ? 'combobox' : 'select';
    case 'boolean':
      return 'checkbox';
    case 'flags':
      return 'checkboxes';
    case 'number':
    case 'checkboxes':
    case 'json':
      return kind;
    default:
      return undefined;
  }
}

/** The kind of date that a field holds, also while its text is none and so stands in a plain input. */
export function dateFormatOf({ kind, asked, shape, policy }: Field): DateFormat | undefined {
  const date = kind === 'text' ? asDateFormat(asked ?? shape.annotation('format')) : undefined;
  return asked || policy.dateFormats.includes(date!) ? date : undefined;
}

function textControl(field: Field): Control {
  const { shape, value, asked } = field;
  const format = shape.annotation('format');
  const text = isBlank(value) ? '' : value;
  if (typeof text !== 'string') return 'text';
  const isBytes = format === 'byte';
  const isBase64 = isBytes || shape.annotation('contentEncoding') === 'base64';
  if (isBase64 && (asked ? asked === 'file' : isBytes || format === 'binary' || mediaTypeOf({ shape }))) return 'file';
  if (/[\r\n]/.test(text)) return 'textarea';
  const date = dateFormatOf(field);
  // A date control would show a text that is no date as empty.
  const isShown = (format: DateFormat) =>
    toLocalText(format, text) ?? (accepts(field.context!.session, field, text) && toLocalText(format, text, true));
  if (date) return !text || isShown(date) ? date : 'text';
  const control = asked ?? BY_FORMAT.get(format) ?? 'text';
  if (control === 'file') return !text || text.startsWith('data:') || field.context!.uploads ? control : 'text';
  if (!asked && isSecret({ shape })) return 'password';
  // Inputs for addresses trim what they hold.
  return /email|url/.test(control) && text !== text.trim() ? 'text' : control;
}

export function mediaTypeOf({ shape }: Pick<Field, 'shape'>): string | undefined {
  const type = shape.annotation('contentMediaType');
  return typeof type === 'string' ? type : undefined;
}

/** Whether a field holds a password or the like. A text widget that the UI schema asks for has the last word. */
export function isSecret({ shape, asked }: Pick<Field, 'shape'> & Partial<Pick<Field, 'asked'>>): boolean {
  return asked
    ? asked === 'password'
    : shape.annotation('writeOnly') === true ||
        shape.annotation('format') === 'password' ||
        hintIn(shape.nodes, 'secret') === true;
}

export function isFileFormat(format: unknown): boolean {
  return format === 'byte' || BY_FORMAT.get(format) === 'file';
}

/** Whether it holds a password, a key or a file, which must not be written to disk. */
export function isSensitive(field: Field): boolean {
  const isFile =
    controlOf(field) === 'file' ||
    widgetName(field.ui.widget ?? '') === 'file' ||
    isFileFormat(field.shape.annotation('format'));
  return (isFile && !field.context!.uploads) || isSecret(field) || field.shape.annotation('writeOnly') === true;
}

/** The widget that the UI schema asks for, else the one that the schema calls for. */
export function widgetOf(field: Field, control: Control | undefined, showsHidden: boolean): string | undefined {
  const asked = field.ui.widget && widgetName(field.ui.widget);
  if (asked && !(asked === 'hidden' && showsHidden)) return asked;
  const isTyped = control === 'text' || control === 'textarea' || control === 'number' || control === 'json';
  return isTyped && isSecret(field) ? 'password' : control;
}
