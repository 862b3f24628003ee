import type { Key } from '#validator';
import type { Field, ShownErrors } from '../fields/field.js';
import type { Text } from '../i18n/language.js';
import { isAboutName, isForbidden, isMissing, type FieldError } from './field-error.js';
import { place } from './placement.js';
import type { ServerErrors } from './server-errors.js';
import { faultMessage, word, type Wording } from './wording.js';

export type ShowErrors = 'touched' | 'submit' | 'always';

/** All that is wrong with a form, whether it shows yet or not. */
interface Findings {
  readonly own: readonly FieldError[];
  readonly server: ServerErrors;
  /** The fields that hold text which is not in the value. */
  readonly faulty: readonly Field[];
}

/** Whether the user has yet to do something, as opposed to having done it wrong. */
function asksForMore(field: Field, error: FieldError): boolean {
  const lacking = error.alternatives?.every((errors) => errors.some(isMissing));
  return isMissing(error) || field.value === undefined || !!(lacking && field.kind !== 'json' && field.children.length);
}

function isOfName({ role }: Field, error: FieldError): boolean {
  return role === 'entry' && (isAboutName(error) || isForbidden(error));
}

function isDue(field: Field, when: ShowErrors, error?: FieldError): boolean {
  const { input, loaded } = field.part;
  // A name counts once it is committed, and until then its own message says all.
  const isName = error && isOfName(field, error);
  if (isName && input.typedName?.fault) return false;
  if (when === 'always' || input.submitted) return true;
  if (when === 'submit') return false;
  if (isName) return true;
  if (!error) return !!input.touched;
  if (asksForMore(field, error)) return !!input.touched && field.kind !== 'object';
  return !!input.touched || (!input.edited && loaded !== undefined);
}

/** The errors that show now, by field. */
export function shownErrors(root: Field, findings: Findings, wording: Wording, when: ShowErrors) {
  const { language } = wording;
  const shown = new Map<Field, ShownErrors>();
  const add = (field: Field, message: Text | undefined, isName: boolean, own?: ShownErrors['own']) => {
    const { messages = [], ofName = 0, own: earlier } = shown.get(field) ?? {};
    const isNew = message && !messages.some(({ text }) => text === message.text);
    shown.set(field, {
      messages: isNew ? [...messages, message] : messages,
      ofName: isNew && isName ? ofName + 1 : ofName,
      own: earlier === 'content' ? earlier : (own ?? earlier),
    });
  };
  for (const [field, { errors }] of findings.server.byField) {
    if (field.isInForm)
      for (const { error, rest } of errors) add(field, word(wording, field, error, rest), isOfName(field, error));
  }
  for (const field of findings.faulty) {
    const { typed, typedName } = field.input;
    for (const input of [typedName, typed])
      if (input?.fault === 'nameTaken' || (input?.fault && isDue(field, when)))
        add(field, language.mark(faultMessage(language, input)), input === typedName, 'field');
  }
  const receive = (field: Field, error: FieldError, rest: readonly Key[]) => {
    // What the schema says of an emptied value is beside the point while the input holds other text.
    if (field.input.typed?.fault || !isDue(field, when, error)) return;
    const message = findings.server.replaces?.(field, { error, rest }) ? undefined : word(wording, field, error, rest);
    add(field, message, isOfName(field, error), error.keyword ? 'content' : 'field');
  };
  for (const error of findings.own) place(root, error, receive);
  return shown;
}
