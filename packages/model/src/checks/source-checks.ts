import { fingerprint, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import { DebouncedCall } from './debounced-call.js';
import type { Use } from './find-uses.js';
import type { Source } from './source.js';

type Answer = Awaited<ReturnType<NonNullable<Source['has']>>>;

export interface SourceCheck {
  readonly use: Use;
  readonly call: DebouncedCall<Answer>;
}

/** A call stays with its part of the value, also when the row that it is in moves. */
function keyOf(range: string, { id, pointer }: Field, at: string, value: Json): string {
  return JSON.stringify([range, id, at.slice(pointer.length), fingerprint(value)]);
}

/** The calls to `has`: one for each value that is in the form now. */
export class SourceChecks {
  #checks = new Map<string, SourceCheck>();
  readonly #abandoned = new Set<string>();

  /** @param sourceOf Is asked at each call, so that the host's newest handlers answer. */
  constructor(
    private readonly sourceOf: (range: string) => Source | undefined,
    private readonly fieldAt: (pointer: string) => Field,
    private readonly settled: () => void,
  ) {}

  get(range: string, pointer: string, value: Json): DebouncedCall<Answer> | undefined {
    return this.#checks.get(keyOf(range, this.fieldAt(pointer), pointer, value))?.call;
  }

  that(state: DebouncedCall<Answer>['state']): SourceCheck[] {
    return [...this.#checks.values()].filter(({ call }) => call.state === state);
  }

  /**
   * Asks about what is new or rests on a part that has changed, and cancels the rest.
   * @returns Whether a refusal has gone.
   */
  follow(uses: readonly Use[]): boolean {
    const before = this.#checks;
    const checks = (this.#checks = new Map<string, SourceCheck>());
    for (const use of uses) {
      const key = keyOf(use.range, this.fieldAt(use.instanceLocation), use.instanceLocation, use.value);
      if (checks.has(key)) continue;
      const kept = before.get(key)?.call;
      const holds = !this.#abandoned.has(key) && kept?.holdsAt(use.place);
      if (holds) before.delete(key);
      checks.set(key, { use, call: holds ? kept! : this.#ask(use) });
    }
    this.#abandoned.clear();
    for (const { call } of before.values()) call.cancel();
    return [...before.values()].some(({ call }) => call.state === 'answered' && !call.answer);
  }

  /** Asks now what has failed or has not been asked yet. */
  flush(): void {
    for (const [key, { use, call }] of this.#checks) {
      const next = call.state === 'failed' ? this.#ask(use) : call;
      this.#checks.set(key, { use, call: next });
      next.flush();
    }
  }

  /** Gives up the open calls. The next `follow` asks them anew. */
  suspend(): void {
    for (const [key, { call }] of this.#checks) {
      call.cancel();
      if (call.state === 'pending') this.#abandoned.add(key);
    }
  }

  #ask({ range, value, place, instanceLocation }: Use): DebouncedCall<Answer> {
    return new DebouncedCall(
      place,
      instanceLocation,
      (context) => this.sourceOf(range)!.has!(value, context),
      this.settled,
    );
  }
}
