import { validate, type OutputFormat, type Outputs, type Result } from '#validator';
import { checkRound } from '../common/limits.js';
import type { FieldError } from '../errors/field-error.js';
import { shownErrors } from '../errors/messages.js';
import { ownErrors } from '../errors/own-errors.js';
import { NO_ERRORS } from '../fields/field.js';
import { diff } from '../parts/diff.js';
import type { FormState, Unsettled } from './form-state.js';
import { isInTheWay, withoutHarmfulDefaults } from './presence.js';

/** What the form says when it has no value at all. */
const NO_VALUE: FieldError = { instanceLocation: '', keyword: 'required' };

/**
 * Derives all that follows from what a transaction wrote: conditions, defaults, computed values and errors. A step
 * that writes ends its round, so the value is validated when it has come to rest.
 */
export function settle(form: FormState, isByUser = false): void {
  const { unsettled, part: written } = form;
  if (!unsettled) return;
  try {
    for (let round = 0; ; round++) {
      const before = form.part;
      if (settleRound(form, unsettled, isByUser)) break;
      checkRound(round, () => diff(before, form.part).map(({ path }) => path));
    }
    if (form.session && !form.problem) showErrors(form, isByUser);
  } catch (error) {
    form.part = written;
    form.fail(error);
  } finally {
    form.unsettled = undefined;
  }
}

/** @returns Whether the form is at rest. */
function settleRound(form: FormState, unsettled: Unsettled, isByUser: boolean): boolean {
  const { plugins, customError } = form.settings;
  form.sync();
  if (!form.session || form.problem) return true;
  for (const plugin of plugins) plugin.compute?.(isByUser);
  if (unsettled.sync) return false;

  const result = check(form);
  if (result && form.errors[0] && (dropHarmfulDefaults(form, unsettled) || (isByUser && dropBlanks(form))))
    return false;
  for (const plugin of plugins) {
    form.errors = plugin.review?.(form.errors, result) ?? form.errors;
    if (unsettled.sync) return false;
  }
  if (customError) form.errors = [...form.errors, { text: customError }];
  return true;
}

function check(form: FormState): Result | undefined {
  const { session, root } = form;
  const { value } = root;
  const result = value === undefined ? undefined : session!.evaluator.evaluateRoot(session!.schema.root, value);
  form.errors = result ? ownErrors(result, root) : [NO_VALUE];
  return result;
}

function dropHarmfulDefaults(form: FormState, { defaults }: Unsettled): boolean {
  const part =
    defaults && withoutHarmfulDefaults(defaults.fields, defaults.before, defaults.mode === 'load', judged(form));
  if (part) form.replace(part, defaults.mode);
  return !!part;
}

function dropBlanks(form: FormState): boolean {
  const { part } = form;
  for (const field of form.blanks) {
    if (!form.errors[0] || form.problem || !field.isInForm || !isInTheWay(field, judged(form))) continue;
    form.write(field, undefined);
    if (!form.problem) check(form);
  }
  return form.part !== part;
}

function judged({ session, root, part, errors }: FormState) {
  return { session: session!, root, part, errors };
}

/** Gives each field the errors that are due on it. */
function showErrors(form: FormState, isByUser: boolean): void {
  const { root, settings, serverErrors: server, errors: own, faulty } = form;
  server.follow?.(isByUser);
  const shown = shownErrors(root, { own, server, faulty }, settings, settings.showErrors);
  for (const field of new Set([...form.failing, ...shown.keys()])) {
    const errors = shown.get(field) ?? NO_ERRORS;
    if (JSON.stringify(errors) === JSON.stringify(field.errors)) continue;
    field.errors = errors;
    form.changed.add(field);
  }
  form.failing = new Set(shown.keys());
  form.general = server.general(settings);
  form.refused &&= !isValid(form) || shown.size > 0 || form.general.length > 0;
}

/** Whether the value passes, with all checks answered. A server's errors do not count. */
export function isValid(form: FormState): boolean {
  const { session, problem, errors, settings } = form;
  return (
    !!session &&
    !problem &&
    !form.isLocked &&
    !errors[0] &&
    !form.faulty[0] &&
    !settings.plugins.some(({ isPending }) => isPending)
  );
}

/** The standard output for the value. No value at all is judged as `null`. */
export function outputOf<F extends OutputFormat>(form: FormState, format: F) {
  const { problem, session, settings, errors } = form;
  const { value } = form.root;
  if (problem) throw problem;
  const { schema, evaluator } = session!;
  // A `readOnly` that only the fields know of, or a library's verdict, has the last word.
  const isOverruled = !errors[0] && !evaluator.evaluateRoot(schema.root, value ?? null).valid;
  const write = () =>
    (isOverruled ? { valid: true } : validate(schema.root, value ?? null, format, 0, evaluator.context)) as Outputs[F];
  return settings.plugins.find((plugin) => plugin.output)?.output!(write) ?? write();
}
