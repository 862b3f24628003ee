import { isObject, member, namesRead, typeOf, type SchemaNode } from '#validator';
import type { Applied, Option } from '../schema/applied.js';
import { choicesIn, constantsOf, constantsOfUnion, narrow } from '../schema/choices.js';
import {
  annotationIn,
  branchesIn,
  byPrecedence,
  closure,
  declaredIn,
  namesIn,
  partsOfTest,
  propertyIn,
  requiredIn,
  testedBy,
} from '../schema/closure.js';
import { placeOf } from '../schema/form-schema.js';
import { allowsNothing } from '../schema/members.js';
import { guardOf, typesTestedBy, type Question } from '../schema/question.js';
import {
  ALL_TYPES,
  declaredTypes,
  hintedTypes,
  holds,
  intersect,
  unite,
  withoutNull,
  type Types,
} from '../schema/types.js';
import { planUnion } from '../schema/union-plan.js';
import { hasTag, unionOf, type Branch, type Tag } from '../schema/union.js';
import { isWaiting, unanswered } from './conditions.js';
import type { Field } from './field.js';
import { evaluateAt, type Pass } from './pass.js';
import { addPicker, isGap } from './picker.js';

/** The properties that decide a node; none for a variant; `undefined` when it always applies. */
type Deciders = readonly string[] | undefined;

const NONE: readonly never[] = [];
const NO_DECIDERS: Applied['deciders'] = new Map();

/** Finds the schemas that apply to a field, by following references and asking the validator about each condition. */
export function expand(pass: Pass, field: Field): Applied {
  return new Expansion(pass, field).complete();
}

class Expansion {
  readonly #applied: Applied = {
    nodes: NONE,
    written: [],
    undecided: NONE,
    answers: [],
    deciders: NO_DECIDERS,
    followed: NONE,
    ignored: NONE,
    dependents: NONE,
    mentioned: NONE,
    pickers: NONE,
    choices: undefined,
    suggestions: NONE,
    types: undefined,
    nullable: false,
    unchecked: false,
    dynamic: false,
    watches: [],
    live: false,
  };
  readonly #seen = new Set<SchemaNode>();
  /** Kept once there are any, or each of hundreds of conditions would look at all the others. */
  #hinted: Types;

  constructor(
    private readonly pass: Pass,
    private readonly field: Field,
  ) {}

  complete(): Applied {
    const applied = this.#applied;
    applied.nodes = applied.written;
    for (const source of this.field.sources) this.#include(source, undefined);
    if (applied.nodes.length === 0) this.#takeTags();
    // The list grows while it is walked: what a condition brings in may hold conditions of its own.
    for (const node of applied.nodes) {
      const by = applied.deciders.get(node);
      this.#dependencies(node);
      if (!node.subschemas) continue;
      this.#condition(node);
      this.#union(node.list('oneOf'), by);
      this.#union(node.list('anyOf'), by);
    }
    applied.choices = choicesIn(applied.nodes, applied.choices);
    for (const plugin of this.pass.context.plugins) plugin.expand?.(this.field, applied);
    applied.unchecked = applied.nodes.some((node) => this.pass.schema.isStandIn(node));
    const isOpen = !applied.choices && !applied.unchecked;
    if (isOpen && applied.pickers.every(({ selected }) => selected >= 0)) this.#settleType();
    // An array that is pushed to takes more room than it needs.
    applied.nodes = byPrecedence((applied.written = [...applied.written]));
    return applied;
  }

  #include(node: SchemaNode | undefined, by: Deciders): void {
    if (!node || this.#seen.has(node)) return;
    const { field } = this;
    const applied = this.#applied;
    this.#seen.add(node);
    applied.written.push(node);
    if (node.get('type') !== applied.types?.join()) applied.types = intersect(applied.types, declaredTypes([node]));
    applied.nullable ||= node.get('nullable') === true;
    if (by) {
      if (applied.deciders === NO_DECIDERS) applied.deciders = new Map();
      (applied.deciders as Map<SchemaNode, Deciders>).set(node, by);
    }
    if (node.resource.dynamicAnchors.size > 0) {
      field.scope = field.scope.enter(node.resource);
      applied.dynamic = true;
    }
    if (!node.subschemas) return;
    this.#include(node.one('$ref'), by);
    for (const target of node.extras?.dynamicTargets(node, field.scope) ?? NONE) this.#include(target, by);
    for (const part of node.list('allOf')) this.#include(part, by);
    this.#include(node.one('discriminator'), by);
  }

  #condition(node: SchemaNode): void {
    const condition = node.one('if');
    if (!condition) return;
    const { pass, field } = this;
    const applied = this.#applied;
    const tested = testedBy(condition);
    applied.dynamic = true;
    const named = typesTestedBy(node);
    const types = named && !applied.choices && !(this.#hinted ??= hintedTypes(applied.nodes)) ? named : undefined;
    if (types && !applied.pickers.some(({ id }) => id === 'type')) {
      applied.types = intersect(applied.types, types);
      this.#settleType();
    }
    // An object that is not there yet is rendered as the empty one that typing would start from.
    const isEmpty = field.value === undefined || (types && isGap(field));
    const value = types && isEmpty ? undefined : (field.value ?? (tested.length > 0 ? {} : field.value));
    if (value === undefined) return;
    const result = evaluateAt(pass, field, condition, value);
    const branch = node.one(result.valid ? 'then' : 'else');
    applied.live ||= !!result.reads;
    const absent = branch && result.valid ? unanswered(pass, field, condition, field.value) : NONE;
    // Whether a section waits also depends on what is in it.
    const names = absent.length > 0 ? undefined : namesRead(condition);
    if (names) applied.watches?.push(...names);
    else applied.watches = undefined;
    // A branch that allows nothing is an error on the field that decided it, and takes no field away.
    if (!branch || allowsNothing([branch]) || isWaiting(pass, field, absent, branch, applied.nodes)) return;
    applied.answers.push([branch, declaredIn(partsOfTest(condition))]);
    this.#include(branch, tested);
  }

  #dependencies(node: SchemaNode): void {
    const applied = this.#applied;
    for (const keyword of ['dependencies', 'dependentSchemas', 'dependentRequired']) {
      const dependencies = node.get(keyword);
      if (!isObject(dependencies)) continue;
      applied.dynamic = true;
      for (const [name, dependent] of Object.entries(dependencies)) {
        applied.watches?.push(name);
        if (member(this.field.value, name) === undefined) continue;
        applied.dependents = [...applied.dependents, ...namesIn(dependent)];
        const schema = node.map(keyword).get(name);
        if (schema && !allowsNothing([schema])) this.#include(schema, [name]);
      }
    }
  }

  #union(listed: readonly SchemaNode[], by: Deciders): void {
    if (listed.length === 0) return;
    const applied = this.#applied;
    const constants = constantsOfUnion(listed);
    if (constants && !isAnnotatedBesideNull(listed)) {
      applied.choices = narrow(applied.choices, constants);
      return;
    }
    const { branches, question, tag, followsAll, options } = planUnion(listed, applied, by);
    applied.nullable ||= unionOf(listed).nullable && holds(applied.types, null);
    if (question) return this.#followAnswer(listed, question, branches, tag);
    if (followsAll) return branches.forEach((branch) => this.#follow(branch, branches[1] ? NONE : by));
    if (options) return this.#pickBranch(listed, options, tag);

    const types = unite(branches.map((branch) => branch.types));
    applied.types = intersect(applied.types, types);
    applied.mentioned = [...applied.mentioned, ...branches.flatMap(({ nodes }) => requiredIn(nodes))];
    applied.suggestions = [...applied.suggestions, ...branches.flatMap((branch) => branch.constants ?? [])];
  }

  #follow(branch: Branch, by: Deciders): void {
    const applied = this.#applied;
    applied.followed = [...applied.followed, ...branch.via, ...branch.nodes.slice(0, 1)];
    applied.types = intersect(applied.types, branch.types);
    if (branch.nodes.length > 0) this.#include(branch.node, by);
  }

  /** A union that an answer decides works like a condition. No branch shows while none holds. */
  #followAnswer(
    listed: readonly SchemaNode[],
    { names, byCondition }: Question,
    branches: readonly Branch[],
    tag?: Tag,
  ): void {
    const { pass, field } = this;
    const { value } = field;
    const applied = this.#applied;
    const name = names[0]!;
    const answer = member(value, name);
    const passes = (node: SchemaNode) => evaluateAt(pass, field, node, value!).valid;
    const holding = branches.filter((branch) => {
      if (!isObject(value)) return false;
      if (byCondition) return passes(guardOf(branch)!) && unanswered(pass, field, guardOf(branch)!, value).length === 0;
      if (tag) return hasTag(tag, branch, value);
      const place = { value: answer!, key: name, parent: field };
      return (
        answer !== undefined &&
        propertyIn(branch.nodes, name).every((test) => pass.evaluator.evaluate(test, place, field.scope).valid)
      );
    });
    applied.dynamic = true;
    // Among several that hold, the rest of the object decides.
    if (byCondition || holding[1]) applied.watches = undefined;
    applied.watches?.push(name);
    applied.mentioned = applied.mentioned.concat(names);
    applied.types ??= ['object'];
    if (!holding[0]) return void (applied.undecided = [...applied.undecided, [listed, name]]);
    const branch = holding.find(({ node }) => passes(node)) ?? holding[0];
    const outer = propertyIn(applied.nodes, name);
    if (!byCondition)
      applied.ignored = applied.ignored.concat(propertyIn(branch.nodes, name).filter((test) => !outer.includes(test)));
    for (const followed of byCondition && listed[0]!.keyword === 'anyOf' ? holding : [branch]) {
      applied.answers.push([followed.node, names]);
      this.#follow(followed, names);
    }
  }

  /** A tag that only the branches declare offers their constants, and takes other values of that type. */
  #takeTags(): void {
    const { parent, key } = this.field;
    if (!parent?.shape.applied.mentioned.includes(key as string)) return;
    const tests = parent.shape.nodes.flatMap(branchesIn).flatMap((branch) => closure([branch]));
    const guards = tests.flatMap((node) => closure([node.one('if') ?? []].flat()));
    const tags = propertyIn([...tests, ...guards], key as string).flatMap((test) => constantsOf(test) ?? []);
    if (tags[0])
      Object.assign(this.#applied, { suggestions: tags, types: unite([tags.map(({ value }) => typeOf(value))]) });
  }

  #pickBranch(listed: readonly SchemaNode[], options: readonly Option[], tag: Tag | undefined): void {
    const applied = this.#applied;
    const option = addPicker(this.pass, this.field, applied, placeOf(this.pass.schema, listed[0]!), options, tag);
    if (option) return this.#follow(option.branch!, NONE);
    applied.types = intersect(applied.types, unite(options.map(({ types }) => types)));
    if (tag && member(this.field.value, tag.name) === undefined)
      applied.undecided = [...applied.undecided, [listed, tag.name]];
  }

  #settleType(): void {
    const applied = this.#applied;
    const { value } = this.field;
    const isPresent = value !== undefined && (value !== null || !applied.nullable);
    let types = applied.types && withoutNull(applied.types);
    if (!types) {
      // A schema without `type` allows every type, whichever it is mainly about.
      const hinted = hintedTypes(applied.nodes);
      // Where two types are hinted at, one of them is picked anyway.
      const isPicked = (this.field.input.picks?.type ?? -1) >= (hinted?.[1] ? hinted.length : 0);
      const isOther = isPicked || (isPresent && !isGap(this.field) && !holds(hinted, value));
      types = hinted && !isOther ? [...hinted] : [...new Set([...(hinted ?? []), ...ALL_TYPES])];
      applied.dynamic = true;
      applied.types = types;
    }
    if (types.length < 2) return;
    applied.nullable ||= !types.includes('null') && applied.types!.includes('null');
    const option = addPicker(
      this.pass,
      this.field,
      applied,
      'type',
      types.map((type) => ({ types: [type] })),
    );
    if (option) applied.types = option.types;
  }
}

/** Whether a union is one list of choices or `null`, whose branch has a default or a description to give. */
function isAnnotatedBesideNull(listed: readonly SchemaNode[]): boolean {
  if (listed.length !== 2) return false;
  const { branches, nullable, titledNull } = unionOf(listed);
  const [{ nodes = [], constants = [] } = {}] = branches;
  return (
    nullable &&
    !titledNull &&
    constants.length > 1 &&
    (annotationIn(nodes, 'default') ?? annotationIn(nodes, 'description')) !== undefined
  );
}
