import { equal, parsePointer, valueAt, type Json } from '#validator';
import type { FieldError } from '../errors/field-error.js';
import type { FormState } from '../state/form-state.js';
import { DebouncedCall } from './debounced-call.js';
import { mergeIssues } from './merge-issues.js';
import { readIssues, readMessages } from './plain-result.js';
import type { Validator, ValidatorContext } from './rule-types.js';
import { isStandardSchema } from './standard-schema.js';

type Issues = Parameters<typeof mergeIssues>[4];

/** Reads a result with the code that loads on demand, or says why it cannot. */
export type LazyReader = (result: unknown) => FieldError[] | 'pending' | 'failed';

/** Keeps one validator's answer in line with the form's value. */
export class ValidatorCheck {
  state: DebouncedCall<unknown>['state'] = 'pending';
  /** Whether its last answer was a promise. Only then is the next call debounced. */
  isAsync = false;
  #call: DebouncedCall<unknown> | undefined;
  /** The validator that was last called. */
  #asked: Validator | undefined;
  #subject: Pick<FormState, 'value' | 'session'> | undefined;
  #units: readonly FieldError[] = [];
  #issues: Issues = [];
  /** An answer that waits for its reader. */
  #unread: { answer: unknown } | undefined;

  /** @param settled Called when an answer has come late. */
  constructor(
    private readonly form: FormState,
    private validator: Validator,
    private readonly settled: () => void,
    private readonly readLazily: LazyReader,
  ) {}

  /** Whether a submit must wait for it. */
  get isOpen(): boolean {
    return this.state !== 'answered' || this.#asked !== this.validator;
  }

  get awaitsReader(): boolean {
    return !!this.#unread;
  }

  /** Asks again if the value or the validator has changed. */
  follow(validator: Validator): void {
    const { session } = this.form;
    const { value } = this.form.root;
    const before = this.#subject;
    // An inline validator is new on each render, and the status of each call would cause another render.
    const isSame = validator === this.validator || (this.isAsync && sourceOf(validator) === sourceOf(this.validator));
    const isSameForm = session === before?.session;
    this.validator = validator;
    if (before && isSame && isSameForm && value === before.value)
      return this.#unread && this.#take('answered', this.#unread.answer);
    this.#subject = { value, session };
    // Until the answer comes, the errors of the parts that are still the same stay, so that they do not flicker.
    this.#units = this.#units.filter(({ instanceLocation = '' }) => {
      const keys = parsePointer(instanceLocation)!;
      return isSame && isSameForm && equal(valueAt(value, keys), valueAt(before?.value, keys));
    });
    this.#ask(value);
    if (!this.isAsync || !isSame || !isSameForm) this.#call!.flush();
  }

  /** Asks now if it has not yet, has failed, or has been replaced since it answered. */
  flush(): void {
    if (!this.#subject || !this.isOpen) return;
    if (this.state !== 'pending') this.#ask(this.form.root.value);
    this.#call!.flush();
  }

  /** Gives up an open call. The next `follow` asks anew. */
  suspend(): void {
    if (this.state !== 'pending') return;
    this.#call?.cancel();
    this.#subject = undefined;
  }

  /** The form's own units together with this validator's. @param isSchema Whether its answer is the verdict. */
  addTo(own: readonly FieldError[], isSchema: boolean): FieldError[] {
    const { validator } = this;
    const decides = isSchema && this.state === 'answered';
    return isStandardSchema(validator)
      ? mergeIssues(this.form.root, own, this.#units, validator['~standard'].vendor, this.#issues, decides)
      : [...own, ...this.#units];
  }

  #ask(value: Json | undefined): void {
    this.#call?.cancel();
    this.state = 'pending';
    this.#unread = undefined;
    const ask = ({ signal }: ValidatorContext) => {
      this.isAsync = false;
      try {
        const answer = run((this.#asked = this.validator), value, { signal });
        this.isAsync = typeof (answer as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
        if (!this.isAsync) this.#take('answered', answer);
        return answer;
      } catch (error) {
        this.#take('failed');
        throw error;
      }
    };
    const settled = () => {
      if (!this.isAsync) return;
      this.#take(call.state, call.answer);
      this.settled();
    };
    const call: DebouncedCall<unknown> = (this.#call = new DebouncedCall({ value }, '', ask, settled, 'the validator'));
  }

  #take(state: ValidatorCheck['state'], answer?: unknown): void {
    const isStandard = isStandardSchema(this.#asked);
    const issues = isStandard ? (answer as { issues?: Issues } | undefined)?.issues : undefined;
    this.#issues = Array.from(issues ?? []);
    const read =
      (isStandard ? readIssues(this.#issues) : readMessages(answer, this.form.root)) ??
      this.readLazily(isStandard ? { issues: this.#issues } : answer);
    this.state = typeof read === 'string' ? read : state;
    this.#unread = read === 'pending' ? { answer } : undefined;
    if (read !== 'pending') this.#units = read === 'failed' ? [] : read;
  }
}

function run(validator: Validator, value: Json | undefined, context: ValidatorContext): unknown {
  return isStandardSchema(validator) ? validator['~standard'].validate(value) : validator(value, context);
}

function sourceOf(validator: Validator): string {
  return isStandardSchema(validator) ? validator['~standard'].vendor : String(validator);
}
