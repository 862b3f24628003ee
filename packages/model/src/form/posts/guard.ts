import { equal, isObject, member } from '#validator';
import { isBlank } from '../../common/blank.js';
import { checkRound } from '../../common/limits.js';
import { sameItems } from '../../common/same-items.js';
import { isExtensible } from '../../fields/abilities.js';
import { isSensitive } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import { accepts } from '../../fields/pass.js';
import { merge, OURS, outlineOf } from '../../parts/merge.js';
import { pair, partAt } from '../../parts/pair.js';
import { ABSENT, membersOf, newPart, partsOf, withInput, type Origin, type Part } from '../../parts/part.js';
import { withMembers, withRows, withValue } from '../../parts/with-value.js';
import { SERVER } from '../../records/server-rows.js';
import type { FormState } from '../../state/form-state.js';
import { isComputed, isEditable } from '../../state/permissions.js';
import { settle } from '../../state/settle.js';
import { forPage } from './page-draft.js';

/** What a field was before the post. */
interface Start {
  readonly role: Field['role'];
  readonly isEditable: boolean;
}

/**
 * Takes out of a posted value all that a user could not have entered, and puts back the secrets that the page never had.
 * A field counts as read-only if it is so both before and after the post, as an answer may lock or unlock it.
 */
export class Guard {
  readonly #start: Part;
  readonly #fields: ReadonlyMap<Origin, Start>;
  /** Each part of the start as a page has it. */
  readonly #shown = new Map<Origin, Part>();

  /** Make it while the form still has the value that it can trust. */
  constructor(private readonly form: FormState) {
    this.#start = form.part;
    this.#fields = new Map(
      form.root.all().map((field) => [field.part.origin, { role: field.role, isEditable: isEditable(form, field) }]),
    );
    const note = (part: Part) => {
      this.#shown.set(part.origin, part);
      partsOf(part).forEach(note);
    };
    note(forPage(form, form.part));
  }

  /** In rounds, since a value that comes back may decide which other fields there are, and which of them are read-only. */
  enforce(): void {
    const { form } = this;
    for (let round = 0; !form.problem; round++) {
      const before = form.value;
      form.replace(this.#visit(form.root, this.#start, false), 'edit');
      settle(form);
      if (equal(before, form.value)) return;
      checkRound(round, () => []);
    }
  }

  /** @param isRenamed Whether it, or an entry above it, has another name than `old`. */
  #visit(field: Field, old: Part, isRenamed: boolean): Part {
    const { part, children } = field;
    const olds = counterpartsOf(field, old, this.#fields);
    const isLocked = this.#isLocked(field, old);
    if (isLocked && !(children[0] && hasSameMembers(field, old, olds))) return restored(part, old);
    if (!children[0]) {
      // JSON text is no way round the fields in a group.
      const isRaw = field.kind === 'json' && Object(part.value) === part.value && this.#holdsLocked(old);
      return isRaw ? restored(part, old) : this.#withSecrets(field, old, isRenamed);
    }
    const parts = children.map((child, index) => {
      const earlier = olds[index]!;
      if (child.role === 'entry' && earlier.value === undefined && !isExtensible(field)) return ABSENT;
      return this.#visit(child, earlier, isRenamed || (child.role === 'entry' && earlier.name !== child.key));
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
        this.#fields.get(one.origin)?.isEditable === false,
    );
    const changes = [
      ...parts.map(({ value }, index) => [String(children[index]!.key), value] as const),
      ...omitted.map(({ name, value }) => [name!, value] as const),
    ].filter(([name, value]) => value !== (isObject(part.value) ? member(part.value, name) : undefined));
    return withMembers(part, [...parts.filter((one) => one !== ABSENT), ...omitted], new Map(changes));
  }

  #isLocked(field: Field, old: Part): boolean {
    const { form } = this;
    const start = this.#fields.get(old.origin);
    if (form.settings.readOnly || form.settings.disabled || isComputed(form, field)) return true;
    if (start?.isEditable || field.isTag) return false;
    // Under another condition or variant, a read-only property may look like an entry that nothing describes.
    if (field.role === 'entry' && start?.role === 'property') return true;
    // As in the browser, a read-only field can be mended where its value is an error.
    return isDeclaredLocked(field) && (old.value === undefined || accepts(form.session!, field, old.value));
  }

  #holdsLocked(part: Part): boolean {
    return partsOf(part).some(
      (child) =>
        child.value !== undefined && (this.#fields.get(child.origin)?.isEditable === false || this.#holdsLocked(child)),
    );
  }

  /** For a field with no fields in it. */
  #withSecrets(field: Field, old: Part, isRenamed: boolean): Part {
    const { part } = field;
    const shown = this.#shown.get(old.origin) ?? ABSENT;
    const isSecret = !!shown.input.withheld || shown === ABSENT;
    // Under a new name it might be no secret, and would then be shown.
    if (isBlank(old.value) || equal(shown.value, old.value) || (isRenamed && !isSensitive(field)))
      return isSecret && part.input.edited ? { ...part, loaded: undefined } : part;
    if (isSecret) return isBlank(part.value) ? restored(part, old) : { ...part, loaded: old.value };
    return outlineOf(part) === outlineOf(old) && field.kind === 'json' ? merge(shown, part, old, OURS) : part;
  }
}

/** Whatever errors it has now, as a post can cause those at will. */
function isDeclaredLocked(field: Field): boolean {
  const isReadOnly = ({ ui, shape, parent }: Field): boolean =>
    ui.readonly ?? (shape.readOnly || (!!parent && isReadOnly(parent)));
  return isReadOnly(field) || !!field.path.find(({ ui }) => ui.disabled !== undefined)?.ui.disabled;
}

/** Without a value from before, it gets its default. */
function restored({ name, input }: Part, old: Part): Part {
  if (old.value === undefined) return newPart(undefined, name);
  return withInput({ ...old, name, loaded: old.value }, { submitted: input.submitted, lost: input.lost });
}

/** A property is known by its name, whatever a post says of it. A row or an entry is known by its origin. */
function counterpartsOf({ part, children }: Field, old: Part, fields: ReadonlyMap<Origin, Start>): Part[] {
  if (!children[0]) return [];
  const byOrigin = pair(old, part);
  let byLikeness: readonly Part[] | undefined;
  const taken = new Set(byOrigin);
  return children.map(({ role, key, part: { origin } }, index) => {
    const found = byOrigin[index] ?? ABSENT;
    if (typeof key === 'string')
      return role === 'entry' && fields.get(found.origin)?.role === 'entry' ? found : (partAt(old, key) ?? ABSENT);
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
