import { dataPointer, fingerprint, member, type Json, type Key, type SchemaNode } from '#validator';
import { memoize } from '../common/memoize.js';
import { closure } from './closure.js';
import { formExtras } from './form-extras.js';
import { declaredTypes } from './types.js';

/** A text inside a keyword's value, such as one of `enumNames`. */
export interface TextSource {
  readonly node: SchemaNode;
  readonly path: readonly Key[];
}

export interface Choice {
  readonly value: Json;
  /** The branch that is this choice, whose `title` and `description` speak of it. */
  readonly branch?: SchemaNode;
  readonly label?: TextSource;
  /** A label from elsewhere than the schema, which wins. */
  readonly title?: Json | undefined;
  /** It is shown, but cannot be taken. */
  readonly disabled?: boolean | undefined;
}

/** Keywords that hold one label for each entry of `enum`. */
export const PARALLEL_LABELS = ['enumNames', 'x-enumNames', 'x-enum-varnames', 'enumDescriptions'];

function listedChoices(node: SchemaNode): Choice[] | undefined {
  const constant = node.get('const');
  if (constant !== undefined && dataPointer(constant) === undefined) return [{ value: constant }];
  const values = node.get('enum');
  if (!Array.isArray(values)) return undefined;
  const keyword = PARALLEL_LABELS.find((name) => member(node.annotation(name), 0) !== undefined);
  const labels = [keyword && node.annotation(keyword)].flat();
  // A list of pairs names each value beside its label.
  const isPaired = Array.isArray(labels[0]);
  return values.map((value, index) => {
    const path = isPaired ? [labels.findIndex((pair) => member(pair, 0) === value), 1] : [index];
    return labels[path[0]!] ? { value, label: { node, path: [keyword!, ...path] } } : { value };
  });
}

/** The choices of `first` that `second` has too, labelled by whichever has a label. */
export function narrow(first: readonly Choice[] | undefined, second: readonly Choice[] | undefined) {
  if (!first || !second) return first ?? second;
  const others = new Map(second.map((choice) => [fingerprint(choice.value), choice]));
  return first.flatMap((choice) => {
    const other = others.get(fingerprint(choice.value));
    return other ? [{ ...other, ...choice }] : [];
  });
}

/** What `const`, `enum` and `not` leave to choose from, or `undefined` where the nodes name no values. */
export function choicesIn(nodes: readonly SchemaNode[], from?: readonly Choice[]): readonly Choice[] | undefined {
  let choices = from;
  for (const node of nodes) choices = narrow(choices, listedChoices(node));
  for (const node of nodes) {
    const paired = formExtras?.pairedChoices(node);
    // Labels alone take nothing off the list.
    if (paired) choices = choices ? narrow(choices, [...choices, ...paired]) : paired;
  }
  for (const node of choices ? nodes : []) {
    const not = node.one('not');
    const excluded = not && Object.keys(not.schema).length === 1 && listedChoices(not);
    const keys = excluded && new Set(excluded.map(({ value }) => fingerprint(value)));
    if (keys) choices = choices?.filter(({ value }) => !keys.has(fingerprint(value)));
  }
  return choices;
}

/** The values of a schema that allows only constants, also when it is a union of them. */
export function constantsOf(branch: SchemaNode): readonly Choice[] | undefined {
  const constant = branch.get('const');
  if (constant !== undefined && typeof constant !== 'object') return [{ value: constant, branch }];
  const nodes = closure([branch]);
  const unions = nodes.flatMap((node) => [node.list('oneOf'), node.list('anyOf')].map(constantsOfUnion));
  let choices = choicesIn(nodes, unions.reduce(narrow, undefined));
  if (!choices && declaredTypes(nodes)?.join() === 'null') choices = [{ value: null }];
  return choices?.length === 1 ? [{ branch, ...choices[0]! }] : choices;
}

/** Keyed by the list of branches, which is one object for as long as the schema lives. */
export const constantsOfUnion = memoize((branches: readonly SchemaNode[]): readonly Choice[] | undefined => {
  const choices: Choice[] = [];
  for (const branch of branches) {
    const constants = constantsOf(branch);
    if (!constants) return undefined;
    if (constants.length === 1) choices.push(constants[0]!);
    else for (const choice of constants) choices.push(choice);
  }
  if (choices.length <= branches.length) return choices.length > 0 ? [...choices] : undefined;
  // Unions inside unions can lead to one choice in very many ways.
  return [...new Map(choices.map((choice) => [choice.branch ?? fingerprint(choice.value), choice])).values()];
});
