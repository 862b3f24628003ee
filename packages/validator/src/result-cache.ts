import type { Json } from './json.js';
import { agreeOn, namesRead } from './names-read.js';
import type { Result } from './result.js';
import type { SchemaNode } from './schema-node.js';

/** The results of a node that meets more than one value, such as that of a list's rows. */
interface Several {
  readonly containers: WeakMap<object, Result>;
  /** Primitives cannot be held weakly, so they are kept until two passes over the node have gone by without them. */
  recent: Map<Json, Result>;
  older: Map<Json, Result> | undefined;
  pass: number;
}

/** Results by schema node and value identity. Values must not be mutated while it lives. */
export class ResultCache {
  readonly #latest: (Result | undefined)[] = [];
  readonly #several = new Map<SchemaNode, Several>();

  /** @param dense Whether to be faster at the price of a slot for every node, which only a few caches can afford. */
  constructor(private readonly dense: boolean) {}

  get(node: SchemaNode, instance: Json, pass: number): Result | undefined {
    const latest = this.#latest[node.id];
    if (!latest || latest.instance === instance) return latest;
    // An edit gives each object above it a new identity, but a condition that reads other properties still holds.
    const isCondition = /^(allOf|if|depend)/.test(node.keyword!);
    if (isCondition && agreeOn(namesRead(node), latest.instance, instance)) {
      return (this.#latest[node.id] = { ...latest, instance });
    }
    const several = this.#severalOf(node, pass);
    keep(several, latest);
    if (isContainer(instance)) return several.containers.get(instance);
    const result = several.recent.get(instance) ?? several.older?.get(instance);
    if (result) several.recent.set(instance, result);
    return result;
  }

  /** Follows a `get` for the same node, which has put the result that this one displaces aside. */
  set(result: Result, pass: number): void {
    const { node } = result;
    // Filling the gap keeps the array from turning into a slow dictionary.
    while (this.dense && this.#latest.length < node.id) this.#latest.push(undefined);
    const displaced = this.#latest[node.id];
    if (displaced) keep(this.#severalOf(node, pass), displaced);
    this.#latest[node.id] = result;
  }

  #severalOf(node: SchemaNode, pass: number): Several {
    let several = this.#several.get(node);
    if (!several) {
      several = { containers: new WeakMap(), recent: new Map(), older: undefined, pass };
      this.#several.set(node, several);
    } else if (several.pass !== pass) {
      Object.assign(several, { older: several.recent, recent: new Map(), pass });
    }
    return several;
  }
}

function isContainer(value: Json): value is Extract<Json, object> {
  return typeof value === 'object' && value !== null;
}

function keep(several: Several, result: Result): void {
  if (isContainer(result.instance)) several.containers.set(result.instance, result);
  else several.recent.set(result.instance, result);
}
