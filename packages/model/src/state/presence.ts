import { parsePointer, valueAt, type Json } from '#validator';
import { isMissing, isUnion, type FieldError } from '../errors/field-error.js';
import { ownErrors } from '../errors/own-errors.js';
import type { Field } from '../fields/field.js';
import type { Session } from '../fields/pass.js';
import { isEntered } from '../fields/values.js';
import { withInput, type Part } from '../parts/part.js';
import { updateAt } from '../parts/patch.js';
import { withValue } from '../parts/with-value.js';

// Absent is not empty. Data that nobody meant, a default or what is left of an undone edit, must cause no error.

/** What these rules see of a form. */
interface Judged {
  readonly session: Session;
  readonly root: Field;
  readonly part: Part;
  readonly errors: readonly FieldError[];
}

/** The errors among `errors` that another value does not have. */
function causedAgainst(other: Json | undefined, form: Judged): (errors: readonly FieldError[]) => FieldError[] {
  const idsOf = ({ instanceLocation, keyword, node, params }: FieldError) =>
    [params?.missing ?? !params?.matches]
      .flat()
      .map((detail) => `${instanceLocation} ${keyword} ${node?.id} ${detail as string}`);
  const known = new Set(errorsOf(other, form).flatMap(idsOf));
  return (errors) => errors.filter((unit) => idsOf(unit).some((id) => !known.has(id)));
}

function errorsOf(value: Json | undefined, { session, root }: Judged): FieldError[] {
  return value === undefined ? [] : ownErrors(session.evaluator.evaluate(session.schema.root, { value }), root);
}

/** A value without a field's part. A tuple ends before it, as it can have no gap. */
function without(whole: Part, { key, parent, pointer }: Field): Part {
  if (valueAt(whole.value, parsePointer(pointer)!) === undefined) return whole;
  return updateAt(whole, parsePointer(parent!.pointer)!, (group) => {
    const { value } = group;
    if (Array.isArray(value)) return withValue(group, value.slice(0, key as number));
    return withValue(group, Object.fromEntries(Object.entries(value!).filter(([name]) => name !== key)));
  });
}

/** Whether the user's own `false`, `null`, `""` or `[]` in an optional property causes an error that its absence would not. */
export function isInTheWay(field: Field, form: Judged): boolean {
  if (!field.policy.tidies || field.required || field.role !== 'property') return false;
  // A "no" that leads to further questions is an answer.
  const branches = field.path.flatMap(
    ({ parent, key }) => parent?.shape.applied.answers.filter(([, names]) => names.includes(key as string)) ?? [],
  );
  // What was loaded with an error of its own is the host's, and stays. So does a list that needs rows.
  const loadedAt = (field.value === field.part.loaded || Array.isArray(field.value)) && field.pointer;
  const errors = form.errors.filter(
    ({ keywordLocation, instanceLocation }) =>
      instanceLocation !== loadedAt && !branches.some(([{ path }]) => keywordLocation?.includes(`${path}/`)),
  );
  let part = field;
  const beganGroup = ({ parent }: Field) =>
    parent!.role === 'property' &&
    !parent!.required &&
    parent!.part.loaded === undefined &&
    !parent!.children.some((other) => other !== part && isEntered(other.part));
  while (beganGroup(part)) part = part.parent!;
  return causedAgainst(without(form.part, part).value, form)(errors).length > 0;
}

/**
 * Leaves out some defaults: in a value that was loaded valid all that make it invalid, and in any other those
 * that cause an error which no further answer could mend.
 * @param before The value that the defaults were filled into.
 * @returns The root part without what they have created, unless there are no new ones.
 */
export function withoutHarmfulDefaults(
  filled: Iterable<Field>,
  before: Json | undefined,
  isLoad: boolean,
  form: Judged,
): Part | undefined {
  const isStrict = isLoad && before !== undefined && errorsOf(before, form).length === 0;
  const isHarm = (unit: FieldError) =>
    isStrict ||
    !(isMissing(unit) || (isUnion(unit.keyword) && !unit.params?.matches) || /^min|^contains/.test(unit.keyword ?? ''));
  if (!form.errors.some(isHarm)) return undefined;

  const parts = new Set<Field>();
  for (const field of filled) {
    const isCreated = (step: Field) =>
      step === field ||
      (!!step.parent && !step.input.edited && valueAt(before, parsePointer(step.pointer)!) === undefined);
    const part = field.path.findLast(isCreated)!;
    if (part.parent && part.value !== undefined && part.isInForm && (isStrict || !part.required)) parts.add(part);
  }
  const rest = () => [...parts].reduce(without, form.part);
  if (parts.size === 0) return undefined;
  const caused = causedAgainst(rest().value, form);
  // Halving finds the few that do harm among many in few validations.
  const admit = (some: Field[]): void => {
    for (const part of some) parts.delete(part);
    if (!caused(errorsOf(rest().value, form)).some(isHarm)) return;
    for (const part of some) parts.add(part);
    if (some.length > 1)
      for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) admit(half);
  };
  admit([...parts]);
  if ([...parts].every(({ input }) => input.noDefault)) return undefined;
  const mark = (whole: Part, { pointer }: Field) =>
    updateAt(whole, parsePointer(pointer)!, (part) => withInput(part, { noDefault: true }));
  return [...parts].reduce(without, [...parts].reduce(mark, form.part));
}
