import { appendKey, isObject, locate, member, ROOT_LOCATION, type Location, type Result, type Step } from '#validator';
import type { Field } from '../fields/field.js';
import { isReadOnly, namesIn, testedBy } from '../schema/closure.js';
import { isCustomKeyword } from '../schema/form-schema.js';
import { allowsNothing } from '../schema/members.js';
import { isMissing, isUnion, rulesOut, type FieldError } from './field-error.js';

/** The units worth showing: no wrappers, and of a union only the branch that the user is filling in. */
export function ownErrors(result: Result, root: Field): FieldError[] {
  // Several ways through a schema can lead to one result, and their number can grow exponentially.
  const visited = new Map<Result, Set<string>>();

  function collect(result: Result, at: Location, field: Field | undefined, units: FieldError[]): FieldError[] {
    const { instanceLocation, evaluationPath } = at;
    const places = visited.get(result) ?? new Set();
    if (places.has(instanceLocation) || (field?.input.withheld && !field.value)) return units;
    visited.set(result, places.add(instanceLocation));
    const descend = (step: Step, into: FieldError[]) =>
      collect(step.result, locate(at, step), step.key === undefined ? field : field?.child(step.key), into);

    for (const { keyword, params, message } of result.failures) {
      const steps = result.steps.filter((step) => step.keyword === keyword);
      const failed = steps.filter((step) => !step.result.valid);
      const keywordLocation = keyword ? appendKey(evaluationPath, keyword) : evaluationPath;
      const sentence = isCustomKeyword(result.node, keyword) ? message : undefined;
      const unit: FieldError = { instanceLocation, keywordLocation, keyword, params, node: result.node, sentence };
      const [, question = params?.tag as string | undefined] =
        field?.shape.applied.undecided.find(([union]) => union === result.node.list(keyword)) ?? [];
      if (question !== undefined && isUnion(keyword)) {
        // A tag that only the branches declare has no field, and is asked for by the picker.
        units.push(field?.child(question) ? blame(unit, result, question) : { ...unit, params: { matches: 0 } });
      } else if (isMissing(unit) && params?.missing) {
        // The validator sees only the `readOnly` that stands around a `required`, and the field all that applies.
        const missing = namesIn(params.missing).filter(
          (name) => !isReadOnly(field?.shape.members.get(name)?.sources) && !field?.child(name)?.input.withheld,
        );
        if (missing.length > 0) units.push({ ...unit, params: { ...params, missing } });
      } else if (isUnion(keyword) && !params?.matches) {
        const likely = likelyBranches(failed, field);
        if (likely.length === 1) descend(likely[0]!, units);
        else units.push({ ...unit, alternatives: likely.map((step) => descend(step, [])) });
      } else if (isUnion(keyword)) {
        units.push({ ...unit, matched: steps.flatMap(({ result }) => (result.valid ? result.node : [])) });
      } else {
        if (params) units.push(unit);
        for (const step of keyword === 'contains' ? [] : failed) {
          const decider = deciderOf(step, result);
          if (decider === undefined) descend(step, units);
          else units.push(blame({ ...unit, keywordLocation: locate(at, step).evaluationPath }, result, decider));
        }
      }
    }
    return units;
  }
  return collect(result, ROOT_LOCATION, root, []);
}

/** The property that has made a branch apply which allows nothing. */
function deciderOf({ keyword, result }: Step, { node, instance }: Result): string | undefined {
  const isConditional = keyword === 'then' || keyword === 'else';
  if (!(isConditional || keyword.startsWith('dependen')) || !isObject(instance) || !allowsNothing([result.node]))
    return undefined;
  const names = isConditional ? testedBy(node.one('if')!) : [result.node.key as string];
  return names.findLast((name) => member(instance, name) !== undefined) ?? names[0];
}

/** The one error of a property that leads to no usable branch: it is missing, or its value is not allowed. */
function blame(unit: FieldError, { instance }: Result, name: string): FieldError {
  if (member(instance, name) === undefined) return { ...unit, keyword: 'required', params: { missing: [name] } };
  return { ...unit, instanceLocation: appendKey(unit.instanceLocation!, name), keyword: 'enum', params: {} };
}

function likelyBranches(steps: readonly Step[], field: Field | undefined): readonly Step[] {
  const followed = steps.filter((step) => field?.shape.applied.followed.includes(step.result.node));
  if (followed.length > 0) return followed;
  if (field?.shape.kind === 'choice' || field?.pickers.some(({ selected }) => selected < 0)) return [];
  const possible = steps.filter((step) => !failsWith(rulesOut, step.result));
  return possible.length > 0 || !field?.children.length ? possible : steps;
}

/** Whether some failure near the top of a result passes a test. */
function failsWith(test: typeof rulesOut, result: Result, depth = 0, reach = 8): boolean {
  return result.failures.some(({ keyword, params }) => {
    if (params) return test(keyword, depth);
    return result.steps.some((step) => {
      const below = step.key === undefined ? depth : depth + 1;
      return step.keyword === keyword && below <= 1 && reach > 0 && failsWith(test, step.result, below, reach - 1);
    });
  });
}
