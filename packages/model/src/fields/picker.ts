import { isObject, member } from '#validator';
import { hasNoMembers } from '../common/blank.js';
import { withPick } from '../parts/part.js';
import type { Applied, Option, Picker } from '../schema/applied.js';
import { annotationIn, declaredIn } from '../schema/closure.js';
import { holds } from '../schema/types.js';
import type { Tag } from '../schema/union.js';
import { bestFit } from './best-fit.js';
import type { Field } from './field.js';
import type { Pass } from './pass.js';

/** The `null` of a row that is empty, as opposed to one that was loaded. */
export function isGap(field: Field): boolean {
  return field.value === null && field.isSlot && field.part.loaded !== null;
}

/** Gives the selected option. The user's pick holds while its control can hold the value. Else the value decides. */
export function addPicker(
  pass: Pass,
  field: Field,
  applied: Applied,
  id: Picker['id'],
  options: readonly Option[],
  tag?: Tag,
): Option | undefined {
  const { value, input } = field;
  const isEmpty = value === undefined || isGap(field) || (value === null && (applied.nullable || !!input.edited));
  const nullOption = options.findIndex(({ branch }) => branch?.types?.join() === 'null');
  let selected = input.picks?.[id] ?? -1;
  const held = options[selected];
  // What stays in an object whose variant was cleared must not pick one by itself.
  const isCleared = input.picks?.[id] === -1 && (hasNoMembers(value) || hasOnlyCommon(field, applied, options, tag));
  if (!isCleared && (!held || (!isEmpty && !holds(held.types, value)))) {
    const isNull = value === null && !isGap(field) && nullOption >= 0;
    selected = isNull ? nullOption : isEmpty ? opening(applied, options) : bestFit(pass, field, options, tag);
    if (!isEmpty && selected >= 0) field.part = withPick(field.part, id, selected);
    // In a document, a key with nothing under it is ready for properties or rows.
    if (selected < 0 && !isEmpty && value === null && !field.policy.tidies && !tag)
      selected = options.findIndex(({ types }) => holds(types, {}) || holds(types, []));
  }
  applied.dynamic = true;
  applied.watches = undefined;
  const clearable =
    field.role === 'property' &&
    (!field.required || applied.nullable) &&
    opening(applied, options) < 0 &&
    nullOption < 0;
  applied.pickers = [...applied.pickers, { id, options, selected, tag, clearable }];
  return options[selected];
}

function hasOnlyCommon(field: Field, { nodes }: Applied, options: readonly Option[], tag: Tag | undefined): boolean {
  const { value } = field;
  const own = declaredIn(options.flatMap(({ branch }) => branch?.nodes ?? []));
  const common = declaredIn(nodes);
  // A condition may declare it too, and then it has a field.
  const isCommon = (name: string) =>
    common.includes(name) || (name !== tag?.name && field.child(name)?.role === 'property');
  return isObject(value) && own.every((name) => member(value, name) === undefined || isCommon(name));
}

/** With no value, a plain input can be offered at once. Anything more waits for the user to pick it. */
function opening(applied: Applied, options: readonly Option[]): number {
  const hint = annotationIn(applied.nodes, 'default') ?? undefined;
  const isPlain = ({ types, branch }: Option) =>
    branch?.constants?.length !== 1 && !!types && !holds(types, {}) && !holds(types, []);
  const hinted = options.findIndex((option) => hint !== undefined && isPlain(option) && holds(option.types, hint));
  return hinted >= 0 ? hinted : isPlain(options[0]!) ? 0 : -1;
}
