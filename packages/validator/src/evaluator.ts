import type { Params } from './custom-keyword.js';
import { member, type Json, type Key } from './json.js';
import type { Run } from './keyword.js';
import { LIMITS } from './limits.js';
import type { Place } from './place.js';
import type { Failure, Read, Result, Step } from './result.js';
import { SchemaError } from './schema-error.js';
import type { SchemaNode } from './schema-node.js';
import { Scope } from './scope.js';

interface Filled extends Place {
  readonly value: Json;
}

interface Draft extends Result {
  valid: boolean;
  height: number;
  steps: Step[];
  failures: Failure[];
  reads: Read[] | undefined;
  undecided?: Failure;
}

/** Shared by the many results that have nothing to list, and never written to. */
const NONE: never[] = [];

/** Applies schemas to values and remembers the results, so a value that shares parts with an earlier one costs little. */
export class Evaluator {
  readonly scope = new Scope();
  /** How often a schema was really applied, not answered from the cache. */
  evaluations = 0;
  #pass = 0;
  #work = 0;

  /**
   * @param context Reaches the keywords as `run.context`.
   * @param exhaustive Whether to apply every branch of a choice, also where a lookup gives the verdict.
   */
  constructor(
    readonly context?: unknown,
    readonly exhaustive = false,
    private readonly workLimit = LIMITS.work,
  ) {}

  /** Applies a schema to a whole document. */
  evaluateRoot(node: SchemaNode, value: Json): Result {
    this.#pass++;
    return this.evaluate(node, { value });
  }

  /** Applies a schema to one part of a document. */
  evaluate(node: SchemaNode, place: Filled, outer = this.scope, depth = 0): Result {
    if (depth === 0) this.#work = 0;
    this.#spend(node);
    const scope = outer.enter(node.resource);
    const cached = scope.cache.get(node, place.value, this.#pass);
    // Counting a cached result's height keeps every result tree shallow enough to walk by recursion.
    const fits = cached && depth + cached.height <= LIMITS.evaluationDepth;
    if (fits && (!cached.reads || node.extras!.isCurrent(cached, place, this.#spend))) return cached;
    if (depth > LIMITS.evaluationDepth) {
      throw new SchemaError(
        `The references form a loop, or apply more than ${LIMITS.evaluationDepth} subschemas inside each other`,
        node.location,
      );
    }
    this.evaluations++;
    this.#work += 2;
    const result = new Application(this, node, place, scope, depth).complete();
    scope.cache.set(result, this.#pass);
    return result;
  }

  readonly #spend = (node: SchemaNode): void => {
    if (++this.#work > this.workLimit) {
      throw new SchemaError(`The validation takes more than ${this.workLimit} steps`, node.location);
    }
  };
}

/** One schema being applied to one value. */
class Application implements Run {
  readonly result: Draft;
  #keyword = '';
  #stopped = false;

  constructor(
    private readonly evaluator: Evaluator,
    node: SchemaNode,
    private readonly place: Filled,
    private readonly scope: Scope,
    private readonly depth: number,
  ) {
    this.result = {
      node,
      instance: place.value,
      valid: true,
      height: 0,
      steps: NONE,
      failures: NONE,
      reads: undefined,
    };
  }

  get exhaustive(): boolean {
    return this.evaluator.exhaustive;
  }

  get context(): unknown {
    return this.evaluator.context;
  }

  complete(): Result {
    for (const { keyword, check } of this.result.node.rules!) {
      this.#keyword = keyword;
      check(this.place.value, this);
      if (this.#stopped) break;
    }
    return this.result;
  }

  apply(node: SchemaNode, key?: Key, instance?: Json, isRequired?: boolean): Result {
    const parent = this.place;
    const place = key === undefined ? parent : { parent, key, value: instance ?? member(parent.value, key) ?? null };
    const result = this.evaluator.evaluate(node, place, this.scope, this.depth + 1);
    const step = { keyword: this.#keyword, key, result };
    if (this.result.steps === NONE) this.result.steps = [step];
    else this.result.steps.push(step);
    if (result.height >= this.result.height) this.result.height = result.height + 1;
    if (result.reads) this.result.reads ??= [];
    if (!result.valid && result.undecided) this.#inherit(result.undecided, isRequired);
    return result;
  }

  require(node: SchemaNode, key?: Key, instance?: Json): void {
    if (!this.apply(node, key, instance, true).valid && this.result.failures.at(-1)?.keyword !== this.#keyword) {
      this.#record({ keyword: this.#keyword, message: 'a subschema failed' });
    }
  }

  fail(message: string, params: Params = {}): void {
    this.#record({ keyword: this.#keyword, message, params });
  }

  stop(): void {
    this.#stopped = true;
  }

  read(pointer: string): Json | undefined {
    return this.watch((place) => this.result.node.extras!.readFrom(place, pointer));
  }

  watch<T>(lookUp: (place: Place) => T): T {
    const value = lookUp(this.place);
    (this.result.reads ??= []).push({ lookUp, value });
    return value;
  }

  dynamicAnchor(name: string): SchemaNode | undefined {
    return this.scope.anchors.get(name);
  }

  /** `not`, `if`, `oneOf` and `contains` can pass because a subschema fails, which one that was not checked must not do. */
  #inherit(undecided: Failure, isRequired?: boolean): void {
    this.result.undecided = undecided;
    if (!isRequired && this.#keyword !== 'anyOf') this.fail(undecided.message, undecided.params);
  }

  #record(failure: Failure): void {
    this.result.valid = false;
    if (failure.params?.tooComplex) this.result.undecided = failure;
    this.result.failures = [...this.result.failures, failure];
  }
}
