import { equal, isObject, member } from '#validator';
import { isBlank } from '../../common/blank.js';
import { checkRound } from '../../common/limits.js';
import { sameItems } from '../../common/same-items.js';
import { add } from '../../edits/rows.js';
import { isExtensible } from '../../fields/abilities.js';
import { isSensitive } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import { accepts } from '../../fields/pass.js';
import { merge, OURS, outlineOf } from '../../parts/merge.js';
import { pair, partAt } from '../../parts/pair.js';
import { ABSENT, membersOf, newPart, Origin, partsOf, withInput, type Part } from '../../parts/part.js';
import { withMembers, withRows, withValue } from '../../parts/with-value.js';
import { SERVER } from '../../records/server-rows.js';
import type { Shape } from '../../schema/shape.js';
import type { FormState } from '../../state/form-state.js';
import { isComputed, isEditable } from '../../state/permissions.js';
import { settle } from '../../state/settle.js';
import { forPage } from './page-draft.js';

/** What a field was before the post. */
interface Before extends Pick<Field, 'role' | 'shape' | 'sources'> {
  readonly isEditable: boolean;
  /** Its part as a page has it. */
  readonly shown: Part;
  /** Whether it is in a new row, and so stands for that of every other. */
  readonly isSample: boolean;
}

/**
 * Takes out of a posted value all that a user could not have entered, and puts back the secrets that the page never had.
 * A field counts as read-only if it is so both before and after the post, as an answer may lock or unlock it.
 */
export class Guard {
  readonly #trusted: Part;
  readonly #before = new Map<Origin, Before>();
  /** A row as Add makes it, by the shape of its list. */
  readonly #newRows = new Map<Shape, Part>();
  #isSound = true;

  /** Make it while the form still has the value that it can trust. */
  constructor(private readonly form: FormState) {
    this.#trusted = form.part;
    this.#note(form.root, forPage(form, form.part), false);
  }

  /**
   * In rounds, since a value that comes back may decide which other fields there are, and which of them are read-only.
   * @returns `false` if a part had a type that its control cannot give.
   */
  enforce(): boolean {
    const { form } = this;
    for (let round = 0; !form.problem; round++) {
      this.#sampleRows();
      const before = form.value;
      form.replace(this.#visit(form.root, this.#trusted, false), 'edit');
      settle(form);
      if (equal(before, form.value)) break;
      checkRound(round, () => []);
    }
    return this.#isSound;
  }

  #note(field: Field, shown: Part, isSample: boolean): void {
    const { part, role, shape, sources, children } = field;
    this.#before.set(part.origin, { role, shape, sources, isEditable: isEditable(this.form, field), shown, isSample });
    for (const child of children) this.#note(child, partAt(shown, String(child.key)) ?? ABSENT, isSample);
  }

  /** Presses Add once in each kind of list that has new rows, and takes that back. */
  #sampleRows(): void {
    const { form } = this;
    const { part } = form;
    const hasNewRow = ({ kind, children }: Field) =>
      kind === 'list' && children.some((row) => row.role === 'row' && !this.#before.has(row.part.origin));
    for (const { shape, pointer } of form.root.all().filter(hasNewRow)) {
      if (this.#newRows.has(shape)) continue;
      const row = add(form, form.fieldAt(pointer));
      settle(form);
      this.#newRows.set(shape, row?.part ?? ABSENT);
      if (row) this.#note(row, row.part, true);
      form.replace(part, 'view');
      settle(form);
    }
  }

  /** @param isRenamed Whether it, or an entry above it, has another name than `old`. */
  #visit(field: Field, old: Part, isRenamed: boolean): Part {
    const { part, children } = field;
    const olds = counterpartsOf(field, old, this.#before);
    if (this.#isLocked(field, old) && !(children[0] && hasSameMembers(field, old, olds)))
      return this.#restore(field, old);
    if (this.#evadesFields(field, old)) {
      this.#isSound = false;
      return this.#restore(field, old);
    }
    if (!children[0]) return this.#withSecrets(field, old, isRenamed);
    const parts = children.map((child, index) => {
      const earlier =
        olds[index] === ABSENT && child.role === 'row' ? (this.#newRows.get(field.shape) ?? ABSENT) : olds[index]!;
      if (child.role === 'entry' && earlier.value === undefined && !isExtensible(field)) return ABSENT;
      const next = this.#visit(child, earlier, isRenamed || (child.role === 'entry' && earlier.name !== child.key));
      // No two parts may have one origin, and its owner may just have got it back.
      const isStolen = next.origin !== earlier.origin && this.#before.has(next.origin);
      return isStolen ? { ...next, origin: new Origin('user') } : next;
    });
    if (field.kind === 'list') {
      const rows = parts.filter((row, index) => row.value !== undefined || children[index]!.value === undefined);
      return sameItems(rows, partsOf(part)) ? part : withRows(part, rows);
    }
    // A document has no field for a property that the post has left out.
    const omitted = membersOf(old).filter(
      (one) =>
        field.shape.members.has(one.name!) &&
        !field.child(one.name!) &&
        this.#before.get(one.origin)?.isEditable === false,
    );
    const changes = [
      ...parts.map(({ value }, index) => [String(children[index]!.key), value] as const),
      ...omitted.map(({ name, value }) => [name!, value] as const),
    ].filter(([name, value]) => value !== (isObject(part.value) ? member(part.value, name) : undefined));
    return withMembers(part, [...parts.filter((one) => one !== ABSENT), ...omitted], new Map(changes));
  }

  #isLocked(field: Field, old: Part): boolean {
    const { form } = this;
    const start = this.#before.get(old.origin);
    if (form.settings.readOnly || form.settings.disabled || isComputed(form, field)) return true;
    if (start?.isEditable || field.isTag) return false;
    // Under another condition or variant, a read-only property may look like an entry that nothing describes.
    if (field.role === 'entry' && start?.role === 'property') return true;
    return isDeclaredLocked(field);
  }

  /** Whether a value of another type has taken the place of a group. Its schema may well accept that. */
  #evadesFields(field: Field, old: Part): boolean {
    const { kind, shape, value } = field;
    const before = this.#before.get(old.origin);
    // A schema without `type` gets a picker only for a loaded value that its keywords do not suggest.
    const isFixed = before && !before.shape.applied.pickers[0] && sameItems(before.sources, field.sources);
    if (isFixed && field.pickers[0] && shape.kind !== before.shape.kind) return true;
    if (kind !== 'json' || value === undefined || equal(value, before?.shown.value)) return false;
    if (shape.kind === 'json') return Object(value) === value && this.#holdsLocked(old);
    return accepts(this.form.session!, field, value);
  }

  /** Without a value from before it gets its default, and so does a constant of another variant. */
  #restore({ part: { name, input }, shape }: Field, old: Part): Part {
    const [only, other] = shape.choices ?? [];
    if (old.value === undefined || (only && !other && !equal(only.value, old.value))) return newPart(undefined, name);
    if (this.#before.get(old.origin)?.isSample) return withInput(newPart(old.value, name), { edited: true });
    return withInput({ ...old, name, loaded: old.value }, { submitted: input.submitted, lost: input.lost });
  }

  #holdsLocked(part: Part): boolean {
    return partsOf(part).some(
      (child) =>
        child.value !== undefined && (this.#before.get(child.origin)?.isEditable === false || this.#holdsLocked(child)),
    );
  }

  /** For a field with no fields in it. */
  #withSecrets(field: Field, old: Part, isRenamed: boolean): Part {
    const { part } = field;
    const shown = this.#before.get(old.origin)?.shown ?? ABSENT;
    const isSecret = !!shown.input.withheld || shown === ABSENT;
    // Under a new name it might be no secret, and would then be shown.
    if (isBlank(old.value) || equal(shown.value, old.value) || (isRenamed && !field.path.some(isSensitive)))
      return isSecret && part.input.edited ? { ...part, loaded: undefined } : part;
    if (isSecret) return isBlank(part.value) ? this.#restore(field, old) : { ...part, loaded: old.value };
    return outlineOf(part) === outlineOf(old) && field.kind === 'json' ? merge(shown, part, old, OURS) : part;
  }
}

/** Whatever errors it has now, as a post can cause those at will. */
function isDeclaredLocked(field: Field): boolean {
  const isReadOnly = ({ ui, shape, parent }: Field): boolean =>
    ui.readonly ?? (shape.readOnly || (!!parent && isReadOnly(parent)));
  return isReadOnly(field) || !!field.path.find(({ ui }) => ui.disabled !== undefined)?.ui.disabled;
}

/** A property is known by its name and an item of a tuple by its position, whatever a post says of it. A row or an entry is known by its origin. */
function counterpartsOf({ part, children }: Field, old: Part, fields: ReadonlyMap<Origin, Before>): Part[] {
  if (!children[0]) return [];
  const byOrigin = pair(old, part);
  let byLikeness: readonly Part[] | undefined;
  const taken = new Set(byOrigin);
  return children.map(({ role, key, part: { origin } }, index) => {
    const found = byOrigin[index] ?? ABSENT;
    if (typeof key === 'string') {
      const isEntry = (one: Part) => role === 'entry' && fields.get(one.origin)?.role === 'entry';
      const named = partAt(old, key) ?? ABSENT;
      return isEntry(found) ? found : isEntry(named) && origin.from === 'user' ? ABSENT : named;
    }
    if (role === 'position') return partAt(old, String(key)) ?? ABSENT;
    if (found !== ABSENT && fields.get(found.origin)?.role === 'position') return ABSENT;
    if (found !== ABSENT || origin.from) return found;
    // The rows of a default are in no saved record, and so have no origin that a page could name.
    const alike = (byLikeness ??= pair(old, withValue(old, part.value, SERVER)))[index] ?? ABSENT;
    return !taken.has(alike) && taken.add(alike) ? alike : ABSENT;
  });
}

/** Whether a group has the rows and entries that it had, in their places. */
function hasSameMembers({ part, children }: Field, old: Part, olds: readonly Part[]): boolean {
  const present = partsOf(old).filter(({ value }) => value !== undefined);
  const now = olds.filter((_, index) => children[index]!.value !== undefined);
  const isInPlace = olds.every((one, index) => one === ABSENT || one.name === children[index]!.part.name);
  return outlineOf(part) === outlineOf(old) && isInPlace && sameItems(now, present);
}
