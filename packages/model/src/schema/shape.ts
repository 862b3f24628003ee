import type { Json, SchemaNode } from '#validator';
import type { Applied } from './applied.js';
import { constantsOf, narrow, type Choice } from './choices.js';
import { annotationIn, closure } from './closure.js';
import type { Flags } from './flags.js';
import { formExtras } from './form-extras.js';
import { hintIn } from './hints.js';
import { allowsNothing, itemSources, membersOf, tupleOf, type Member } from './members.js';
import { declaredTypes, holds, withoutNull, type Type } from './types.js';

export type Kind =
  | 'object'
  | 'list'
  | 'text'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'checkboxes'
  | 'flags'
  | 'json'
  /** Nothing to edit: no variant is picked yet, or the picked one is a constant. */
  | 'none';

const KIND_OF_TYPE: Record<Type, Kind> = {
  object: 'object',
  array: 'list',
  string: 'text',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  null: 'none',
};

/** What kind of field the applied schemas make. The rows of a list share one. */
export class Shape {
  readonly kind: Kind;
  readonly type: Type | undefined;
  readonly nullable: boolean;
  /** What a select, a checkbox group or a set of flags offers. */
  readonly choices: readonly Choice[] | undefined;
  /** Asked for each field below, so it is looked up once. */
  readonly readOnly: boolean;
  #ownNodes: readonly SchemaNode[] | undefined;
  #members: ReadonlyMap<string, Member> | undefined;

  constructor(readonly applied: Applied) {
    const { nodes, types, pickers, unchecked } = applied;
    const [type = types?.[0]] = withoutNull(types ?? []);
    const isNullChoice = ({ value }: Choice) => value === null;
    const listed = types
      ? applied.choices?.filter(({ value }) => value === null || holds(types, value))
      : applied.choices;
    this.type = type;
    this.readOnly = this.annotation('readOnly') === true;
    this.nullable = applied.nullable || ((types?.includes('null') ?? !!listed) && (listed?.some(isNullChoice) ?? true));
    this.kind = (type && KIND_OF_TYPE[type]) ?? 'none';
    if (unchecked || allowsNothing(nodes) || types?.length === 0) {
      this.kind = 'json';
    } else if (pickers.some(({ selected }) => selected < 0)) {
      // What the variants of an object have in common can be filled in before one is picked.
      if (this.kind !== 'object' || withoutNull(types!).length > 1) this.kind = 'none';
    } else if (listed || (type === 'null' && pickers.length === 0)) {
      const all = listed ?? [{ value: null }];
      // The empty choice stands for `null`, unless it has a label or is all there is.
      this.choices = all.length === 1 ? all : all.filter((choice) => !isNullChoice(choice) || isLabelled(choice));
      const sole = this.choices.length === 1 ? this.choices[0]!.value : undefined;
      const isVariant = sole !== undefined && pickers.at(-1)?.options[pickers.at(-1)!.selected]!.branch?.constants;
      this.kind = isVariant ? 'none' : sole === true ? 'boolean' : 'choice';
    } else if (this.kind === 'number' || this.kind === 'list') {
      const isSet = nodes.some((node) => node.get('uniqueItems') === true);
      this.choices = this.kind === 'number' ? this.flags?.choices : isSet ? this.itemChoices() : undefined;
      if (this.choices) this.kind = this.kind === 'number' ? 'flags' : 'checkboxes';
    }
  }

  get nodes(): readonly SchemaNode[] {
    return this.applied.nodes;
  }

  /** The nodes that speak of the field as a whole, and not of one variant. */
  get ownNodes(): readonly SchemaNode[] {
    const { nodes, deciders } = this.applied;
    return deciders.size === 0 ? nodes : (this.#ownNodes ??= nodes.filter((node) => !deciders.has(node)));
  }

  get members(): ReadonlyMap<string, Member> {
    return (this.#members ??= membersOf(this.applied));
  }

  get flags(): Flags | undefined {
    return formExtras && this.nodes.map(formExtras.flagsOf).find(Boolean);
  }

  /** How many fixed positions a list has. */
  get positions(): number {
    return Math.max(0, ...this.nodes.map((node) => tupleOf(node).length));
  }

  /** Whether emptying writes `null`. OpenAPI's `nullable` adds none to an `enum`, so a server may refuse it there. */
  emptiesToNull(required: boolean): boolean {
    const lacksNull = (node: SchemaNode) => (node.get('enum') as Json[] | undefined)?.includes?.(null) === false;
    return this.nullable && (required || this.annotation('nullable') !== true || !this.nodes.some(lacksNull));
  }

  /** Whether its kind of field is made for a value, and for the items of a list. */
  takes(value: Json): boolean {
    if (value === null) return true;
    const items = Array.isArray(value) ? value : [];
    return (
      holds(this.applied.types, value) &&
      items.every((item, index) => item === null || holds(declaredTypes(closure(itemSources(this.nodes, index))), item))
    );
  }

  get example(): Json | undefined {
    return [hintIn(this.nodes, 'example')].flat()[0];
  }

  annotation(name: string): Json | undefined {
    return annotationIn(this.nodes, name);
  }

  /** The strictest of a lower (`min…`) or an upper limit. */
  limit(keyword: string): number {
    const limits = this.nodes.map((node) => node.get(keyword)).filter((limit) => typeof limit === 'number');
    return keyword.startsWith('min') ? Math.max(0, ...limits) : Math.min(...limits);
  }

  /** For a list: the values that each of its items is one of. */
  itemChoices(): readonly Choice[] | undefined {
    if (this.positions > 0) return undefined;
    const sources = itemSources(this.nodes, 0);
    return sources.map((source) => constantsOf(source)).reduce(narrow, this.applied.offered);
  }
}

function isLabelled({ label, branch }: Choice): boolean {
  return !!label || branch?.annotation('title') !== undefined;
}
