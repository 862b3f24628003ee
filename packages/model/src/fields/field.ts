import { equal, type Json, type Key, type Place, type SchemaNode, type Scope } from '#validator';
import { memoize } from '../common/memoize.js';
import type { Text } from '../i18n/language.js';
import type { Input } from '../parts/input.js';
import { ABSENT, type Origin, type Part } from '../parts/part.js';
import type { Picker } from '../schema/applied.js';
import type { Kind, Shape } from '../schema/shape.js';
import { holds } from '../schema/types.js';
import { fixedBy } from '../schema/union.js';
import type { UiOptions } from '../ui-schema/ui-options.js';
import type { Context, Presentation } from './pass.js';
import type { Policy } from './policy.js';
import type { FieldView } from './view.js';

/** How a field sits in its parent. Entries and rows can be removed; properties and positions are always there. */
export type Role = 'root' | 'property' | 'entry' | 'row' | 'position';

/** The errors that show on a field. */
export interface ShownErrors {
  readonly messages: readonly Text[];
  /** How many of them are about the name of a map's entry. */
  readonly ofName?: number;
  /** Whether one is the form's own, and not only a server's: about the field itself, or about what is in it. */
  readonly own: 'field' | 'content' | undefined;
}

const NONE: readonly never[] = [];
export const PLAIN: Presentation = { ui: Object.freeze({}), asked: undefined, pieces: NONE };
export const NO_ERRORS: ShownErrors = { messages: NONE, own: undefined };
const NO_VIEW: FieldView = {};
const asFold = memoize((ui: UiOptions) => ({ ...ui, collapsed: true }));
let fieldCount = 0;

/** The field that shows a part, or last did. With it a removed row returns as the same field. */
export const fieldsByOrigin = new WeakMap<Origin, Field>();

/**
 * What the schema makes of one part of the value. It keeps its identity, and so its element, across edits, moves and
 * loads. All of it is derived: `sync` writes it, but for `errors`, which follow the validation, and `view`.
 */
export class Field implements Place {
  readonly id = fieldCount++;
  readonly depth: number;
  part: Part = ABSENT;
  context: Context | undefined = undefined;
  pointer = '';
  /** The schemas that its parent has for it. */
  sources: readonly SchemaNode[] = NONE;
  required = false;
  /** Whether it takes defaults. */
  fills = false;
  shape!: Shape;
  scope!: Scope;
  presentation = PLAIN;
  children: readonly Field[] = NONE;
  errors = NO_ERRORS;
  /** Not in the part, as neither undo nor a load changes the open tab. */
  view: FieldView = NO_VIEW;
  /** A recursive or very large group, which is rendered only once it has data or is opened. */
  deferred = false;
  /** A deep group of a value that is too large to build whole. It starts as a closed fold. */
  folded = false;
  /** It must be synced again, although its parent has nothing new for it. */
  stale = false;
  /** It, or something in it, depends on a value elsewhere. */
  live = false;
  /** The properties that decide its shape, and the part in which they were last read. */
  decided: readonly [names: readonly string[] | undefined, part: Part] | undefined = undefined;
  /** An object or list that has no fields in it, as text. It shows when the host has changed that in place. */
  json: string | undefined = undefined;
  #byKey: [of: readonly Field[], Map<string, Field>] | undefined;

  constructor(
    readonly parent: Field | undefined,
    public key: Key | undefined,
    public role: Role,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get value(): Json | undefined {
    return this.part.value;
  }

  get input(): Input {
    return this.part.input;
  }

  get policy(): Policy {
    return this.context!.policy;
  }

  /** What the UI schema says of it. */
  get ui(): Readonly<UiOptions> {
    return this.folded ? asFold(this.presentation.ui) : this.presentation.ui;
  }

  /** The control for text that the UI schema asks for. */
  get asked(): Presentation['asked'] {
    return this.presentation.asked;
  }

  /** A value that its control cannot hold is edited as JSON text. */
  get kind(): Kind {
    const { shape } = this;
    const { value, input } = this.part;
    if (input.typed?.control === 'json') return 'json';
    if (value === undefined || this.isEmptyKey || (value === null && (shape.nullable || this.isSlot)))
      return shape.kind;
    if (shape.kind === 'none') {
      if (this.pickers.some(({ selected }) => selected < 0)) return 'json';
      return shape.choices && !equal(shape.choices[0]!.value, value) ? 'choice' : 'none';
    }
    const takesAny = shape.kind === 'text' || shape.kind === 'number' || shape.kind === 'choice';
    return takesAny || holds([shape.type ?? 'boolean'], value) ? shape.kind : 'json';
  }

  /** In a document, a key with nothing under it is a list or an object that has yet to be filled. */
  get isEmptyKey(): boolean {
    return this.value === null && !this.policy.tidies && /^(object|list|checkboxes)$/.test(this.shape.kind);
  }

  /** Whether it stays in its parent's value while it is empty. */
  get isSlot(): boolean {
    return this.role !== 'property' && this.role !== 'root';
  }

  get pickers(): readonly Picker[] {
    return this.shape.applied.pickers;
  }

  get collapsed(): boolean {
    return this.deferred && !this.input.opened;
  }

  /** Whether it is a fold that has never been opened, and so has no fields in it. */
  get isUnbuilt(): boolean {
    return this.folded && !this.view.open && !this.input.edited && !this.children[0];
  }

  /** Whether it is a tag property, for which its parent's picker is the control. */
  get isTag(): boolean {
    // Text that is not in the value yet must stay in sight.
    return (
      this.role === 'property' &&
      !this.input.typed?.fault &&
      this.parent!.pickers.some((picker) => standsIn(picker, this))
    );
  }

  /** `false` once an edit has taken it, or a field above it, out of the tree. */
  get isInForm(): boolean {
    return !this.parent || (this.parent.child(this.key!) === this && this.parent.isInForm);
  }

  child(key: Key): Field | undefined {
    if (this.#byKey?.[0] !== this.children) {
      this.#byKey = [this.children, new Map(this.children.map((child) => [String(child.key), child]))];
    }
    return this.#byKey[1].get(String(key));
  }

  /** Itself and all below it, in the order in which they are rendered. */
  all(fields: Field[] = []): Field[] {
    fields.push(this);
    for (const child of this.children) child.all(fields);
    return fields;
  }

  /** Itself and all above it, nearest first. */
  get path(): Field[] {
    const path: Field[] = [this];
    for (let above = this.parent; above; above = above.parent) path.push(above);
    return path;
  }
}

function standsIn({ tag, options, selected }: Picker, { key, value, required }: Field): boolean {
  const branch = options[selected]?.branch;
  if (tag?.name !== key) return !!branch && fixedBy(branch).some(([name, only]) => name === key && only === value);
  if (selected < 0) return value === undefined;
  const values = tag!.values.get(branch!);
  return values?.length === 1 && (value === undefined ? !required : value === values[0]!.value);
}
