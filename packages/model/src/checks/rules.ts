import { sameData } from '../common/differs.js';
import { memoize } from '../common/memoize.js';
import { amend } from '../edits/amend.js';
import type { FieldError } from '../errors/field-error.js';
import type { Field } from '../fields/field.js';
import type { FormState } from '../state/form-state.js';
import type { SettleHooks } from '../state/settings.js';
import { covers, formulasOf, type Formula } from './computed-cells.js';
import { CircleError, ComputedValues } from './computed-values.js';
import { nativeValue } from './libraries/native-types.js';
import type { Computed, StandardSchema, Validator } from './rule-types.js';
import { isStandardSchema } from './standard-schema.js';
import { ValidatorCheck, type LazyReader } from './validator-check.js';

interface RuleOptions {
  readonly schema?: unknown;
  readonly validator?: Validator | undefined;
  readonly computed?: Computed | undefined;
}

const NO_VALIDATOR = new TypeError('`validator` must be a function or a Standard Schema');

/** The host's own rules: `computed`, `validator`, and a Standard Schema as the schema. */
export class Rules implements SettleHooks {
  readonly #values: ComputedValues;
  #options: RuleOptions = {};
  #formulas: readonly Formula[] = [];
  #badOption: Error | undefined;
  #circle: Error | undefined;
  /** That of the schema, and that of `validator`. */
  #checks: (ValidatorCheck | undefined)[] = [];
  /** A validator is about the whole value, so its state shows on the field that was edited last. */
  #showing: [Field, 'pending' | 'failed'] | undefined;
  /** The parts whose fields have shown a state, and keep its room. */
  readonly #checked = new WeakSet<object>();
  /** The load during which a submit has asked for the checks. */
  #flushed: FormState['history'] | undefined;

  /** The fields know where the value holds a date or a file. A check always asks about the newest value. */
  readonly #withNativeTypes = memoize(({ '~standard': standard }: StandardSchema): StandardSchema => ({
    '~standard': { vendor: standard.vendor, validate: () => standard.validate(nativeValue(this.form.root)) },
  }));

  /** @param answered Called when a validator has answered late. */
  constructor(
    private readonly form: FormState,
    private readonly answered: () => void,
    private readonly readLazily: LazyReader,
  ) {
    this.#values = new ComputedValues(form);
  }

  /** Why the options cannot be used. */
  get problem(): Error | undefined {
    return this.#badOption ?? this.#circle;
  }

  get isPending(): boolean {
    return this.#has('pending');
  }

  get hasOpenChecks(): boolean {
    return this.#checks.some((check) => check?.isOpen);
  }

  configure({ schema, validator, computed }: RuleOptions): void {
    const { form } = this;
    const before = this.#options;
    this.#options = { schema, validator, computed };
    // The options are applied again whenever a module has loaded, or failed to.
    if (this.#checks.some((check) => check?.awaitsReader)) form.refresh();
    if (schema === before.schema && validator === before.validator && sameData(computed, before.computed)) return;
    // Other fields are read-only now.
    if (!sameData(computed, before.computed, true)) for (const field of form.root.all()) form.changed.add(field);
    this.#formulas = [];
    this.#badOption =
      !validator || typeof validator === 'function' || isStandardSchema(validator) ? undefined : NO_VALIDATOR;
    try {
      this.#formulas = formulasOf(computed ?? {});
    } catch (error) {
      this.#badOption = error as Error;
    }
    form.refresh();
  }

  isComputed(field: Field): boolean {
    return this.#formulas.some((formula) => covers(formula, field));
  }

  compute(isByUser: boolean): void {
    const { form } = this;
    this.#circle = undefined;
    if (this.#formulas[0] && form.session!.excess) throw form.session!.excess;
    try {
      const part = this.#values.apply(form.isLocked ? [] : this.#formulas);
      if (part !== form.part) amend(form, part, isByUser ? 'edit' : 'load');
    } catch (error) {
      if (!(error instanceof CircleError || error instanceof RangeError)) throw error;
      this.#circle = error;
    }
  }

  review(own: readonly FieldError[]): FieldError[] {
    const { form } = this;
    const { msg } = form.language;
    const { schema, validator } = this.#options;
    const library = isStandardSchema(schema) ? this.#withNativeTypes(schema) : undefined;
    const validators = [library, validator === schema ? undefined : validator];
    validators.forEach((next, index) => this.#follow(index, this.problem || form.isLocked ? undefined : next));
    const errors = this.#checks.reduce((all, check, index) => check?.addTo(all, index === 0) ?? all, [...own]);

    const before = this.#showing;
    // Nobody waits for the check of a value that was only loaded.
    const edited =
      form.lastEdit?.field.path.find((field) => field.isInForm && !field.isTag) ??
      (this.#flushed === form.history ? form.root : undefined);
    const failedAt = this.#has('failed') && (edited ?? form.root);
    this.#showing = failedAt ? [failedAt, 'failed'] : edited && this.isPending ? [edited, 'pending'] : undefined;
    if (this.#showing) this.#checked.add(this.#showing[0].part.origin);
    if (!sameData(before, this.#showing))
      for (const shown of [before, this.#showing]) if (shown) form.changed.add(shown[0]);

    if (failedAt)
      errors.push({
        instanceLocation: failedAt.pointer,
        text: msg('This could not be checked', { id: 'checkFailed' }),
      });
    for (const instanceLocation of this.#values.failed)
      errors.push({ instanceLocation, text: msg('This could not be calculated', { id: 'computeFailed' }) });
    return this.problem ? [...errors, {}] : errors;
  }

  /** The state of a field's check, where a source may have given it one already. */
  describe(field: Field, data: { check: 'idle' | 'pending' | 'failed' | undefined }): typeof data {
    const own = this.#showing?.[0] === field ? this.#showing[1] : this.#checked.has(field.part.origin) && 'idle';
    return { check: (['failed', 'pending', 'idle'] as const).find((state) => state === own || state === data.check) };
  }

  toSubmit(): unknown {
    return isStandardSchema(this.#options.schema) ? nativeValue(this.form.root) : this.form.value;
  }

  flushChecks(): void {
    this.#flushed = this.form.history;
    for (const check of this.#checks) check?.flush();
  }

  suspend(): void {
    for (const check of this.#checks) check?.suspend();
  }

  #has(state: ValidatorCheck['state']): boolean {
    return this.#checks.some((check) => check?.state === state);
  }

  #follow(index: number, validator: Validator | undefined): void {
    if (validator)
      return (this.#checks[index] ??= new ValidatorCheck(this.form, validator, this.answered, this.readLazily)).follow(
        validator,
      );
    this.#checks[index]?.suspend();
    this.#checks[index] = undefined;
  }
}
