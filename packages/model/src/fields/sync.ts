import { agreeOn, appendKey, equal, isObject, SchemaError } from '#validator';
import { isBlank } from '../common/blank.js';
import { checkRound, FORM_LIMITS } from '../common/limits.js';
import { sameItems } from '../common/same-items.js';
import { partsOf, withInput, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import type { Applied } from '../schema/applied.js';
import { isVast, type Member } from '../schema/members.js';
import { Shape } from '../schema/shape.js';
import { declaredDefault, isSuperfluous, withDefault } from './defaults.js';
import { expand } from './expansion.js';
import { fieldsByOrigin, type Field } from './field.js';
import { withoutLostChoices, withTypeFollowed } from './follow-shape.js';
import type { Pass } from './pass.js';
import { syncChildren } from './sync-children.js';
import { emptyValue } from './values.js';

/**
 * Brings a field, and all below it, in line with a part, and passes over what nothing has changed for.
 * @returns The part, or a new one with defaults filled and with what an edit has hidden removed.
 */
export function sync(pass: Pass, field: Field, given: Member, part: Part, fills: boolean): Part {
  const { context, mode } = pass;
  const { sources, required } = given;
  // No default is written in this mode, so a field that has yet to get one must go on knowing that.
  if (mode === 'view') fills &&= field.fills;
  // What a loaded value holds must not depend on which folds were opened.
  if (field.parent?.folded) fills = part.origin.from === 'user' && context.defaults === 'fill';
  const pointer = field.parent ? appendKey(field.parent.pointer, field.key!) : '';
  const hasOtherSchemas = context.session !== field.context?.session || !sameItems(sources, field.sources);
  const hasMoved = pointer !== field.pointer || context !== field.context;
  const isGivenOther = hasMoved || hasOtherSchemas || required !== field.required || fills !== field.fills;
  if (part === field.part && !isGivenOther && !field.stale && !field.live) return part;
  checkLimits(pass, field, given);

  const { part: oldPart, shape: oldShape, children: oldChildren, presentation: oldPresentation } = field;
  const isUnclaimed = part.loaded === undefined && part.preset === undefined && !part.input.edited;
  if (mode === 'load' && field.parent && part.value !== undefined && isUnclaimed)
    part = { ...part, loaded: part.value };
  // Only an entry has a name input in which to mend a name.
  if (part.input.typedName && field.role !== 'entry') part = withInput(part, { typedName: undefined });
  const crossesBlank = part.value !== oldPart.value && [part.value, oldPart.value].some(isBlank);
  let rebuilds = isGivenOther || field.stale || mode === 'load' || crossesBlank;
  if (context.session !== field.context?.session)
    field.folded = !!pass.excess && (field.depth > 1 || field.isSlot) && !!part.loaded && !!partsOf(part)[0];
  Object.assign(field, { part, context, pointer, fills, sources, required, stale: false });

  for (let round = 0, seen: Shape[] = []; ; round++) {
    checkRound(round, () => [pointer]);
    const previous = field.shape as Shape | undefined;
    const start = field.value;
    present(pass, field, hasOtherSchemas && round === 0);
    if (part.origin !== oldPart.origin) fieldsByOrigin.set(part.origin, field);
    if (field.shape !== previous || isGivenOther) field.deferred = isDeferred(field);
    // Defaults or hidden data that decide their own condition would come and go for ever, so then the value stands.
    const isCircle = seen.filter(({ applied }) => sameApplied(applied, field.shape.applied)).length > 3;
    if (isCircle) pass = { ...pass, mode: 'view' };
    if (field.shape !== previous) seen = [...seen, field.shape];
    if (pass.mode === 'edit' && context.policy.tidies && previous && previous !== field.shape) {
      if (hasOtherSchemas && round === 0) field.part = withTypeFollowed(pass, field, previous);
      field.part = withoutLostChoices(pass, field, previous);
    }
    field.part = withDefault(pass, field);
    rebuilds ||= field.value !== start || field.shape !== previous || field.presentation !== oldPresentation;
    // A new value can make other schemas apply, and only those are worth rendering.
    if (field.value !== start && field.shape.applied.dynamic) continue;
    const settled = field.value;
    syncChildren(pass, field, rebuilds, fills);
    rebuilds = false;
    if (field.value === settled || !field.shape.applied.dynamic) break;
  }
  if (isSuperfluous(pass, field)) {
    const { emptyValue: wanted = emptyValue(field) } = field.ui;
    const empty = field.input.edited ? wanted : undefined;
    field.part = { ...(equal(field.value, empty) ? field.part : withValue(field.part, empty)), preset: undefined };
    present(pass, field, false);
    syncChildren(pass, field, true, false);
  }

  const { value, children, shape, presentation } = field;
  field.live = shape.applied.live || children.some((child) => child.live);
  field.json = value && typeof value === 'object' && !children[0] ? JSON.stringify(value) : undefined;
  const isSame =
    field.part === oldPart && shape === oldShape && children === oldChildren && presentation === oldPresentation;
  if (isGivenOther || !isSame) pass.changed.add(field);
  return field.part;
}

/** Gives a field its shape, and what the UI schema makes of that. */
function present(pass: Pass, field: Field, hasOtherSchemas: boolean): void {
  const shape = shapeOf(pass, field, hasOtherSchemas);
  const presentation = pass.context.presenter?.present(field, shape) ?? field.presentation;
  field.shape = presentation.shape ?? shape;
  if (presentation === field.presentation) return;
  if (!sameItems(presentation.pieces, field.presentation.pieces))
    for (const child of field.children) child.stale = true;
  field.presentation = presentation;
  // A checkbox starts as `false`. Rendered as a question, it has no answer until it gets one.
  const isPresumed = field.part.preset === false && !field.input.edited && declaredDefault(field) === undefined;
  if (isPresumed && field.shape.kind === 'choice') field.part = { ...field.part, value: undefined, preset: undefined };
}

function checkLimits({ work, evaluator }: Pass, { depth }: Field, { sources }: Member): void {
  const excess =
    depth > FORM_LIMITS.depth
      ? `nests deeper than ${FORM_LIMITS.depth} levels`
      : work + evaluator.evaluations > FORM_LIMITS.work && `applies more than ${FORM_LIMITS.work} subschemas`;
  if (excess) throw new SchemaError(`The form ${excess}`, sources[0]?.location ?? '#');
}

function shapeOf(pass: Pass, field: Field, hasOtherSchemas: boolean): Shape {
  const current = field.shape as Shape | undefined;
  if (current && !hasOtherSchemas && !current.applied.dynamic) return current;
  const [watches, seen] = field.decided ?? [];
  const isSameChoice = seen?.input.picks === field.input.picks && seen?.input.wanted === field.input.wanted;
  const isUnaffected = pass.mode === 'edit' && !hasOtherSchemas && isSameChoice;
  if (current && isUnaffected && !current.applied.live && agreeOn(watches, seen?.value, field.value)) return current;
  field.decided = undefined;
  field.scope = field.parent?.scope ?? pass.evaluator.scope;
  const source = field.sources.length === 1 ? field.sources[0] : undefined;
  const shared = source && pass.shapes.get(source);
  if (shared) return shared;
  const applied = expand(pass, field);
  pass.work += applied.nodes.length + (applied.choices?.length ?? 0) / 10;
  if (applied.dynamic && isObject(field.value)) field.decided = [applied.watches, field.part];
  if (current && sameApplied(current.applied, applied)) return current;
  const shape = new Shape(applied);
  if (source && !applied.dynamic) pass.shapes.set(source, shape);
  return shape;
}

function sameApplied(a: Applied, b: Applied): boolean {
  const picks = ({ pickers }: Applied) => pickers.flatMap(({ selected, options }) => [selected, options.length]);
  return (
    sameItems(a.nodes, b.nodes) &&
    sameItems(a.dependents, b.dependents) &&
    sameItems(a.undecided.flat(), b.undecided.flat()) &&
    sameItems(picks(a), picks(b)) &&
    a.types?.join() === b.types?.join() &&
    a.offered === b.offered
  );
}

function isDeferred(field: Field): boolean {
  const { shape, sources, parent } = field;
  const isTuple = shape.kind === 'list' && shape.positions > 0;
  if (!(shape.kind === 'object' || isTuple) || !parent || field.role === 'row' || field.role === 'entry') return false;
  const recurs = parent.path.some((above) =>
    above.sources.some((source) => source.subschemas && sources.includes(source)),
  );
  if (field.pickers.length > 0)
    return recurs && !field.required && field.pickers[0]!.selected < 0 && shape.members.size > 0;
  if (field.required || isTuple) return recurs;
  const holdsItself = [...shape.members.values()].some((inner) =>
    inner.sources.some((source) => source.subschemas && sources.includes(source)),
  );
  return recurs || holdsItself || isVast(sources, FORM_LIMITS.optionalFields);
}
