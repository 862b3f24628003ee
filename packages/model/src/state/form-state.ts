import { checkValue, equal, Evaluator, SchemaError, ValueError, type Json } from '#validator';
import { hasNoMembers } from '../common/blank.js';
import { isJson } from '../common/differs.js';
import { FORM_LIMITS } from '../common/limits.js';
import { sameItems } from '../common/same-items.js';
import type { FieldError } from '../errors/field-error.js';
import { nearestField } from '../errors/placement.js';
import { NO_ERRORS } from '../errors/server-errors.js';
import { isUnlocked } from '../fields/abilities.js';
import { Field, fieldsByOrigin } from '../fields/field.js';
import { FORM_POLICY } from '../fields/form-policy.js';
import type { Context, Pass, Session, SyncMode } from '../fields/pass.js';
import { problemCounts } from '../fields/problem-counts.js';
import { sync } from '../fields/sync.js';
import { emptyValue, withChild } from '../fields/values.js';
import type { FieldView } from '../fields/view.js';
import { Language, type Text } from '../i18n/language.js';
import { hasFault, type Input } from '../parts/input.js';
import { HOST } from '../parts/match-rows.js';
import { mapParts, newPart, partsOf, withInput, type Origin, type Part } from '../parts/part.js';
import { replaceValue, withValue } from '../parts/with-value.js';
import type { FormSchema } from '../schema/form-schema.js';
import { History } from './history.js';
import type { Settings } from './settings.js';

export type RecordKey = string | number;

/** What the writes of one transaction leave for `settle` to do. */
export interface Unsettled {
  /** How the fields have yet to follow the parts, if they have. */
  sync: SyncMode | undefined;
  /** The fields that have got a default, the value before the first of them did, and how that one was synced. */
  defaults?: { readonly fields: Set<Field>; readonly before: Json | undefined; readonly mode: SyncMode } | undefined;
  picked?: Field | undefined;
}

/**
 * One record in a form: its parts, and the fields and errors that follow from them. Another record gets another one.
 * Actions change it through `replace` and the methods built on that; `settle` then derives the rest.
 */
export class FormState {
  readonly root = new Field(undefined, undefined, 'root');
  /** The value, with all that the user did to it. */
  part = newPart(undefined);
  /** The record as the server has it, else the value that was loaded. */
  saved = this.part;
  /** Whether `saved` is the server's record, so that `dirty` goes by it. */
  isSaved = false;
  /** The option `saved` as the form last took it. */
  lastSaved: Json | undefined;
  /** Whether it has a key and no data yet. */
  isLocked = false;
  /** The parts that the user and the server have both changed. */
  readonly conflicts = new Set<Origin>();
  /** The `writeOnly` fields whose value the server has stored, and leaves out of the record. */
  readonly unreturned = new Map<Field, Json>();
  /** What was last submitted in this load, which a server's errors or its next record are about. */
  submitted: Part | undefined;
  /** Whether the user has changed the value since it was loaded. */
  edited = false;
  history = new History();
  /** The field of the user's last edit, and whether more is being typed there. */
  lastEdit: { readonly field: Field; isTyping: boolean } | undefined;

  settings: Settings = {
    defaults: 'fill',
    showErrors: 'touched',
    language: new Language(),
    policy: FORM_POLICY,
    plugins: [],
  };
  /** Why the schema cannot be applied to this value. */
  problem: SchemaError | ValueError | undefined;
  /** All the form's own errors, whether they show or not. */
  errors: readonly FieldError[] = [];
  serverErrors = NO_ERRORS;
  /** The server errors that belong to no field. */
  general: readonly Text[] = [];
  /** The fields that show errors. */
  failing: ReadonlySet<Field> = new Set();
  /** Whether the last submit was refused, by the form or by the server, and errors are left. */
  refused = false;
  /** The fields whose snapshots are out of date. */
  readonly changed = new Set<Field>();
  unsettled: Unsettled | undefined;
  /** The fields in which an edit has left text that is not in the value, or `false`, `null`, `""` or `[]`. */
  readonly #watched = new Set<Field>();
  #context: Context | undefined;
  #isChecked = false;

  constructor(readonly recordKey?: RecordKey) {}

  get value(): Json | undefined {
    return this.part.value;
  }

  get session(): Session | undefined {
    return this.#context?.session;
  }

  get language(): Language {
    return this.settings.language;
  }

  get typingIn(): Field | undefined {
    return this.lastEdit?.isTyping ? this.lastEdit.field : undefined;
  }

  /** The fields that hold text which is not in the value. */
  get faulty(): Field[] {
    return [...this.#watched].filter((field) => hasFault(field.input) && field.isInForm);
  }

  /** The fields in which the user has left `false`, `null`, `""` or `[]`. */
  get blanks(): Field[] {
    return [...this.#watched].filter((field) => isLeftBlank(field) && field.isInForm);
  }

  setView(field: Field, view: FieldView): void {
    if (field.isUnbuilt) this.refresh([field]);
    field.view = { ...field.view, ...view };
    this.changed.add(field);
  }

  /** The field at a pointer, or the nearest one above it. */
  fieldAt(pointer: string): Field {
    return nearestField(this.root, pointer)[0];
  }

  /** Shows the same value, with all that the user did to it, under another schema or other settings. */
  configure(schema: FormSchema | undefined, settings: Settings, isTranslation = false): void {
    const { settings: before, session } = this;
    const isOther = schema !== session?.schema && !isTranslation;
    const checkersOf = ({ plugins }: Settings) => plugins.filter((plugin) => plugin.expand);
    this.settings = settings;
    if (session && schema === session.schema && sameItems(checkersOf(before), checkersOf(settings)))
      this.#context = { ...settings, session };
    else this.startSession(schema);
    const part = isOther && session ? mapParts(this.part, withoutVariants) : this.part;
    this.replace(part, isOther || before.defaults !== settings.defaults ? 'load' : 'view');
  }

  /** Forgets all that was worked out from the schema and the value. */
  startSession(schema: FormSchema | undefined): void {
    const { settings } = this;
    const evaluator = new Evaluator(settings.plugins.find((plugin) => plugin.checkRange));
    this.#context = schema && { ...settings, session: { schema, evaluator, shapes: new Map() } };
  }

  /** Starts afresh from a value and a saved record, which may be the same. The fields stay, by their places. */
  load(value: Json | undefined, saved: Json | undefined): void {
    this.#releaseFields();
    // The host may have changed a part of an earlier value in place.
    this.startSession(this.session?.schema);
    this.saved = newPart(saved, undefined, 'host');
    this.conflicts.clear();
    this.unreturned.clear();
    this.history = new History();
    this.serverErrors = NO_ERRORS;
    this.edited = this.refused = this.#isChecked = false;
    this.lastEdit = this.submitted = undefined;
    this.replace(this.saved, 'load');
    if (value !== saved) this.part = isJson(value) && isJson(saved) ? asLoaded(this.saved, value) : newPart(value);
  }

  markSaved(): void {
    if (this.isLocked) return;
    this.saved = this.part;
    this.isSaved = true;
    this.conflicts.clear();
    this.unreturned.clear();
    this.refresh();
  }

  /** Takes another root part. The fields follow it with the next `sync`. */
  replace(part: Part, mode: SyncMode): void {
    const unsettled = (this.unsettled ??= { sync: undefined });
    this.part = part;
    if (mode !== 'view' || !unsettled.sync) unsettled.sync = mode;
  }

  /** Has some fields synced again although their parts are the same, and the form settled. */
  refresh(fields: Iterable<Field> = []): void {
    for (const field of fields) for (const step of field.path) step.stale = true;
    this.replace(this.part, 'view');
  }

  /** Puts what the user entered into a field. `undefined` takes it out of the value. */
  write(field: Field, value: Json | undefined, input?: Input): void {
    this.put(field, withInput(withValue(field.part, value), input));
  }

  /** Gives a field another part by an edit of the user's, and syncs the fields. */
  put(field: Field, part: Part, picked?: Field): void {
    // This may be the second step of an edit whose first has changed what is around it.
    if (!field.isInForm || this.problem) return;
    if (part.value === undefined && field.value !== undefined) part = withInput(part, { added: true });
    for (const step of field.path) {
      const { input, loaded } = step.part;
      // What an error has brought about must last while it is being mended.
      part = withInput(part, {
        edited: true,
        touched: part.input.touched || (!!step.errors.own && !input.edited && loaded !== undefined) || undefined,
        unlocked: isUnlocked(step) || undefined,
        hadError: input.hadError || (!!step.ui.widget && problemCounts(this.failing).has(step)) || undefined,
      });
      if (step.parent) part = withChild(step, part);
    }
    this.replace(part, 'edit');
    this.unsettled!.picked = picked;
    this.sync();
  }

  /** Changes the input of some fields and no value, and syncs the fields. */
  update(fields: readonly Field[], change: Input | ((input: Input) => Input), mode: SyncMode = 'view'): void {
    const targets = new Set(fields.map(({ part }) => part.origin));
    const onTheWay = new Set(fields.flatMap(({ path }) => path.slice(1).map(({ part }) => part.origin)));
    const visit = (part: Part): Part => {
      const children = onTheWay.has(part.origin) ? partsOf(part).map(visit) : undefined;
      if (children && !sameItems(children, partsOf(part))) part = { ...part, children };
      return targets.has(part.origin)
        ? withInput(part, typeof change === 'function' ? change(part.input) : change)
        : part;
    };
    const part = visit(this.part);
    if (part === this.part) return;
    this.replace(part, mode);
    this.sync();
  }

  /** Brings the fields in line with the parts, which gain defaults and lose what an edit has hidden. */
  sync(): void {
    const { root, unsettled, changed } = this;
    const context = this.#context;
    const mode = unsettled?.sync;
    if (!mode) return;
    this.problem = unsettled.sync = undefined;
    if (!context) return;
    const { session } = context;
    const filled = unsettled.defaults?.fields ?? new Set();
    const work = -session.evaluator.evaluations;
    const pass: Pass = { ...session, context, mode, picked: unsettled.picked, changed, filled, created: 0, work };
    const given = { sources: [session.schema.root], required: true };
    const syncRoot = (part: Part) => sync(pass, root, given, part, this.settings.defaults === 'fill');
    try {
      const { value } = this;
      if (!this.#isChecked && value !== undefined) checkValue(value);
      this.#isChecked = true;
      let part = context.policy.inheritance?.around(this.part, syncRoot) ?? syncRoot(this.part);
      // An untouched form of optional fields is an empty object, not nothing.
      if (part.value === undefined && hasNoMembers(emptyValue(root)))
        part = syncRoot(replaceValue(part, emptyValue(root)));
      this.part = part;
      if (filled.size > 0) unsettled.defaults ??= { fields: filled, before: value, mode };
      for (const field of changed)
        if (hasFault(field.input) || isLeftBlank(field)) this.#watched.add(field);
        else this.#watched.delete(field);
    } catch (error) {
      this.fail(error);
      if (pass.created < FORM_LIMITS.largeLoad || mode !== 'load' || session.excess) return;
      session.excess = this.problem;
      this.unsettled = Object.assign(unsettled, { sync: mode });
      this.sync();
    }
  }

  /** Takes the schema or the value being past a limit as the form's problem. The parts stay. @throws Any other error. */
  fail(error: unknown): void {
    if (!(error instanceof SchemaError || error instanceof ValueError)) throw error;
    this.problem = error;
    this.unsettled = undefined;
    // The tree is half built: the next sync starts from nothing.
    this.#releaseFields();
    this.root.children = [];
    this.#context &&= { ...this.#context };
    this.failing = new Set();
    this.changed.add(this.root);
  }

  #releaseFields(): void {
    for (const field of this.root.all()) {
      fieldsByOrigin.delete(field.part.origin);
      if (field.ui.layout === 'steps') this.setView(field, { page: undefined, index: 0 });
    }
  }
}

function isLeftBlank({ value, input }: Field): boolean {
  return !!input.edited && (value === false || value === null || value === '' || equal(value, []));
}

/** The same position may name another variant in another schema. */
export function withoutVariants(part: Part): Part {
  const { picks, hidden } = part.input;
  const kept = Object.entries(hidden ?? {}).filter(([key]) => !/^variant:.*#/.test(key));
  return withInput(part, {
    picks: picks?.type === undefined ? undefined : { type: picks.type },
    hidden: hidden && Object.fromEntries(kept),
  });
}

/** A value as loaded, with the origins of the saved record as far as it shows them. */
function asLoaded(saved: Part, value: Json | undefined): Part {
  return mapParts(withValue(saved, value, HOST), (part) => ({ ...part, loaded: part.value }));
}
