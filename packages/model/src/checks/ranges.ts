import {
  appendKey,
  type BuiltInRun,
  type FlagOutput,
  type Json,
  type Place,
  type Result,
  type SchemaNode,
} from '#validator';
import { isBlank } from '../common/blank.js';
import { memoize } from '../common/memoize.js';
import type { FieldError } from '../errors/field-error.js';
import type { Field } from '../fields/field.js';
import type { Applied } from '../schema/applied.js';
import type { Choice } from '../schema/choices.js';
import { namesIn } from '../schema/closure.js';
import type { FormSchema } from '../schema/form-schema.js';
import type { RangeKeyword } from '../schema/range-keywords.js';
import type { FormState } from '../state/form-state.js';
import { DataReferences } from './data-references.js';
import { findUses, type Use } from './find-uses.js';
import { LocalSets } from './local-sets.js';
import { rangeOf } from './range-of.js';
import { asChoice, searchSource } from './search-source.js';
import type { Source, UncheckedRange } from './source.js';
import { SourceChecks } from './source-checks.js';

export interface RangeHost {
  sourceOf(range: string): Source | undefined;
  /** A source has answered or failed: the form needs another pass. */
  settled(): void;
}

/** What a source adds to a field. */
export interface RangeFacts {
  readonly check: 'idle' | 'pending' | 'failed' | undefined;
  /** The field's value with the label that a source gave it. */
  readonly found?: Choice | undefined;
  readonly search?: (query: string, signal: AbortSignal) => Promise<Choice[]>;
}

const REASONS = {
  'no-handler': 'was not checked: nothing here knows its range',
  pending: 'was not checked yet: its source has not answered',
  failed: 'was not checked: its source failed',
};

const definedIn = memoize(
  ({ nodes }: FormSchema) => new Set(nodes.flatMap((node) => (node.rules && rangeOf(node, 'valueDefine')) ?? [])),
);

/** `valueRange`, `valueDefine` and `valueUniqueKeys`, on top of `$data`. */
export class Ranges extends DataReferences {
  readonly checks: SourceChecks;
  #sets = new LocalSets();
  #uses: readonly Use[] = [];
  #states = new Map<Field, 'pending' | 'failed'>();
  /** The form lets an open call pass, so that nothing flickers. The output does not. */
  #isStrict = false;

  constructor(
    form: FormState,
    private readonly host: RangeHost,
  ) {
    super(form);
    this.checks = new SourceChecks(
      (range) => host.sourceOf(range),
      (pointer) => form.fieldAt(pointer),
      () => host.settled(),
    );
    this.listers.push((node, _, field) => {
      const range = rangeOf(node, 'valueRange');
      if (range === undefined || !this.isLocal(range) || rangeOf(node, 'valueDefine') === range) return undefined;
      return this.#sets.choices(range, field);
    });
  }

  get isPending(): boolean {
    return this.checks.that('pending').length > 0;
  }

  get hasOpenChecks(): boolean {
    return this.#states.size > 0;
  }

  flushChecks(): void {
    this.checks.flush();
  }

  suspend(): void {
    this.checks.suspend();
  }

  factsOf(field: Field): RangeFacts {
    const { shape, kind, pointer, value } = field;
    const isChecked = this.#rangeWith((source) => source.has, shape.nodes) !== undefined;
    const check = this.#states.get(field) ?? (isChecked ? 'idle' : undefined);
    const range = kind === 'text' || kind === 'number' ? this.searchedRange(shape.nodes) : undefined;
    if (range === undefined) return { check };
    const answer = value !== undefined && this.checks.get(range, pointer, value)?.answer;
    return {
      check,
      found: typeof answer === 'object' && answer?.value === value ? asChoice(answer) : undefined,
      search: (query, signal) => searchSource(() => this.host.sourceOf(range)!, field, query, signal),
    };
  }

  /** The range of a field whose source can list its members. */
  searchedRange(nodes: readonly SchemaNode[]): string | undefined {
    return this.#rangeWith((source) => source.search, nodes);
  }

  isLocal(range: string): boolean {
    return definedIn(this.form.session!.schema).has(range);
  }

  /** Each keyword watches something, which also marks the results that `findUses` must visit. */
  checkRange(keyword: RangeKeyword, range: string, value: Json, run: BuiltInRun): void {
    if (keyword === 'valueDefine') {
      run.read('0');
    } else if (keyword === 'valueRange') {
      const objection = run.watch((place) => value !== null && this.#objection(range, place, value));
      if (objection) run.fail(objection, { range });
    } else {
      const found = run.watch((place) => JSON.stringify(this.#sets.repeats(range, pointerOf(place))));
      if (found !== '[]') run.fail(`must not repeat a key of ${range}`, { range, repeats: JSON.parse(found) as Json });
    }
  }

  #objection(range: string, place: Place, value: Json): string | undefined {
    const outside = `must belong to ${range}`;
    if (this.isLocal(range)) return this.#sets.has(range, value) ? undefined : outside;
    const call = this.checks.get(range, pointerOf(place), value);
    if (call?.state === 'answered') return call.answer ? undefined : outside;
    return call && this.#isStrict ? REASONS[call.state] : undefined;
  }

  override expand(field: Field, applied: Applied): void {
    super.expand(field, applied);
    if (applied.types || this.searchedRange(applied.nodes) === undefined) return;
    // The option that is taken settles the type, so there is none to pick.
    applied.types = [typeof field.value === 'number' ? 'number' : 'string'];
    applied.dynamic = true;
  }

  override review(errors: readonly FieldError[], result?: Result): readonly FieldError[] {
    const { form } = this;
    const reworded = super.review(errors.flatMap(atRepeats));
    if (form.unsettled?.sync) return reworded;
    const { uses = [], definitions = [] } = result ? findUses(result, form.root) : {};
    const before = this.#sets;
    const sets = new LocalSets(definitions);
    if (sets.signature !== before.signature) this.#sets = sets;
    this.#uses = uses.filter(({ range }) => !this.isLocal(range));
    const lostRefusal = this.checks.follow(this.#uses.filter(({ range }) => this.host.sourceOf(range)?.has));
    if (lostRefusal || before !== this.#sets) form.refresh();
    return this.#withStates(reworded);
  }

  output<T extends FlagOutput>(write: () => T): T {
    const unchecked = this.#uses.flatMap(({ range, value, instanceLocation, keywordLocation }): UncheckedRange[] => {
      const reason = this.checks.get(range, instanceLocation, value)?.state ?? 'no-handler';
      return reason === 'answered'
        ? []
        : [{ instanceLocation, keywordLocation, range, reason, message: REASONS[reason] }];
    });
    this.#isStrict = true;
    try {
      const output = write();
      // Under `not` or `if`, the failure that stands for an open call could make the whole pass.
      const valid = output.valid && unchecked.every(({ reason }) => reason === 'no-handler');
      return unchecked.length > 0 ? { ...output, valid, unchecked } : output;
    } finally {
      this.#isStrict = false;
    }
  }

  protected override sentenceFor(unit: FieldError): string | undefined {
    const { form } = this;
    const { msg } = form.language;
    if (unit.params?.range === undefined) return super.sentenceFor(unit);
    if (unit.keyword === 'valueUniqueKeys') return msg('Another entry has this already', { id: 'repeatedKey' });
    const field = form.fieldAt(unit.instanceLocation!);
    if (unit.keyword !== 'valueRange' || (field.isSlot && isBlank(field.value))) return undefined;
    if (field.kind === 'checkboxes') return msg('Untick what is not one of the options', { id: 'choices' });
    return field.kind === 'choice' || this.searchedRange(field.shape.nodes) !== undefined
      ? msg('Choose one of the options', { id: 'choice' })
      : msg('This was not found', { id: 'notInRange' });
  }

  #rangeWith(handler: (source: Source) => unknown, nodes: readonly SchemaNode[]): string | undefined {
    const ranges = nodes.flatMap((node) => rangeOf(node, 'valueRange') ?? []);
    return ranges.find((range) => !this.isLocal(range) && handler(this.host.sourceOf(range) ?? {}));
  }

  #withStates(errors: readonly FieldError[]): FieldError[] {
    const { form } = this;
    const before = this.#states;
    // What an open call seems to cause, as under `not`, is not known to be wrong yet.
    const open = new Set(this.checks.that('pending').map(({ use }) => use.instanceLocation));
    const known = errors.filter(({ keyword, instanceLocation }) => keyword !== 'not' || !open.has(instanceLocation!));
    this.#states = new Map();
    for (const state of ['pending', 'failed'] as const) {
      for (const { use } of this.checks.that(state)) {
        const { instanceLocation } = use;
        this.#states.set(form.fieldAt(instanceLocation), state);
        if (state === 'failed')
          known.push({ instanceLocation, text: form.language.msg('This could not be checked', { id: 'checkFailed' }) });
      }
    }
    for (const field of [...before.keys(), ...this.#states.keys()])
      if (before.get(field) !== this.#states.get(field)) form.changed.add(field);
    return known;
  }
}

function pointerOf({ parent, key }: Place): string {
  return parent ? appendKey(pointerOf(parent), key!) : '';
}

/** `valueUniqueKeys` fails on an object, and means the values in it. */
function atRepeats(unit: FieldError): FieldError[] {
  const repeats = unit.keyword === 'valueUniqueKeys' ? namesIn(unit.params?.repeats) : [];
  return repeats.length > 0 ? repeats.map((instanceLocation) => ({ ...unit, instanceLocation })) : [unit];
}
