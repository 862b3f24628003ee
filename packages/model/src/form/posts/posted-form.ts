import { checkValue, equal, isObject, member, type Json } from '#validator';
import { withEdits } from '../../edits/typing.js';
import type { Field } from '../../fields/field.js';
import { HOST } from '../../parts/match-rows.js';
import { merge, OURS } from '../../parts/merge.js';
import { mapParts, partsOf, withInput, type Part } from '../../parts/part.js';
import { keysIn } from '../../parts/patch.js';
import { withValue } from '../../parts/with-value.js';
import { SERVER } from '../../records/server-rows.js';
import { digestOf, DRAFT_VERSION } from '../../records/write-draft.js';
import { withoutVariants, type FormState } from '../../state/form-state.js';
import { readOnlyIn } from '../../state/permissions.js';
import { settle } from '../../state/settle.js';
import type { Form } from '../form.js';
import { keyText } from '../host-values.js';
import { Guard } from './guard.js';
import { messagesOf, type FieldMessage } from './messages.js';
import { forPage, readPageDraft, showPage, type PageDraft } from './page-draft.js';

/** A shorter secret would be found in any sentence. */
const SHORTEST_MASKED = 4;

/**
 * A form on a server, on its way from one page to the next. It becomes what the last page showed, takes the user's
 * answers, is checked against the options, and gives up its secrets before it is rendered.
 */
export class PostedForm {
  readonly #state: FormState;
  #guard: Guard | undefined;
  /** The server's record, without its secrets. */
  readonly #record: Part;
  /** The same as the page had it. */
  #base: Part;

  /** @param form Made from the options, and not yet changed. */
  constructor(readonly form: Form) {
    const state = (this.#state = form.store.state);
    // Each field of a post must be checked, and a page without a script cannot build a fold.
    if (state.session?.excess) throw state.session.excess;
    this.#base = this.#record = forPage(state, state.saved);
  }

  get fieldCount(): number {
    return this.#state.root.all().length;
  }

  /** The fields in which the user has entered a secret or a file that no page has kept. */
  get lost(): string[] {
    return this.#state.root.all().flatMap(({ input, pointer }) => (input.lost ? pointer : []));
  }

  /**
   * Call it first. It becomes what a page showed. Without a draft, that is the first page.
   * @returns Whether the draft is whole, and was made with this schema.
   * @throws For what is no draft of this record.
   */
  restore(given: unknown): boolean {
    const state = this.#state;
    this.#guard ??= new Guard(state);
    if (given === undefined) {
      this.#show(forPage(state, state.part));
      return true;
    }
    if (!isObject(given) || given.version !== DRAFT_VERSION || !isObject(given.fields))
      throw new TypeError('This is no draft. Pass what `readForm` or `getDraft()` gave');
    checkValue(given);
    const draft = given as unknown as PageDraft;
    if (keyText(draft.recordKey) !== keyText(state.recordKey))
      throw new Error(`The draft is of the record ${JSON.stringify(draft.recordKey)}, and the form shows another`);
    const isSameSchema = draft.schema === digestOf(state.session!.schema);
    const [base, ours, isDamaged] = readPageDraft(state, draft, this.#record);
    this.#base = base;
    this.#transact(() =>
      showPage(
        state,
        draft,
        mapParts(ours, (part) => asLeft(isSameSchema ? part : withoutVariants(part))),
      ),
    );
    return isSameSchema && !isDamaged;
  }

  /**
   * Takes the value that a script has posted.
   * @param isOfDraft Whether the draft came with it, so that they differ only in secrets and files.
   */
  setValue(value: Json, isOfDraft: boolean): void {
    const { part } = this.#state;
    checkValue(value);
    this.#show(withEdits(part, withValue(part, value, isOfDraft ? HOST : SERVER)), 'edit');
  }

  /**
   * Merges what the server has changed since the page was rendered, and undoes what a user could not have done.
   * @returns Whether each part had a type that its control can give, and the pointers of the lists that the server has changed.
   */
  check(): { isSound: boolean; changed: string[] } {
    const state = this.#state;
    const [base, record] = [this.#base, this.#record];
    let isSound = true;
    const merged = merge(base, state.part, record, OURS);
    this.#transact(() => {
      state.replace(
        mapParts(merged, (part) => withInput(part, { withheld: undefined, unlocked: undefined })),
        merged.value === state.value ? 'view' : 'load',
      );
      settle(state);
      isSound = this.#guard!.enforce();
    });
    const isChanged = ({ pointer }: Field) => {
      const at = (part: Part) => keysIn(pointer).reduce<Json | undefined>(member, part.value) ?? [];
      return !equal(at(base), at(record));
    };
    // The pointers of a list's own rows may be others in the record, and their list stands for them.
    const listsIn = (field: Field): Field[] => (field.kind === 'list' ? [field] : field.children.flatMap(listsIn));
    const changed = listsIn(state.root)
      .filter((list) => !readOnlyIn(state, list) && isChanged(list))
      .map(({ pointer }) => pointer);
    return { isSound, changed };
  }

  /**
   * Takes the secrets and files out, so that no template can write one into the page.
   * @returns The errors that showed before, of which some may be about them.
   */
  withhold(): FieldMessage[] {
    const state = this.#state;
    // A secret that has yet to be entered again gets a message of its own.
    const isAwaited = ({ input, value }: Field) => input.lost && !value;
    const errors = messagesOf(this.form).filter(
      ({ pointer }) => pointer === undefined || !isAwaited(state.fieldAt(pointer)),
    );
    const part = forPage(state, state.part);
    const kept = new Set(textsIn(part));
    const secrets = textsIn(state.part).filter((text) => text.length >= SHORTEST_MASKED && !kept.has(text));
    state.saved = this.#record;
    if (part !== state.part) this.#show(part);
    return errors.map(({ pointer, message }) => ({
      pointer,
      message: secrets.reduce((text, secret) => text.replaceAll(secret, '••••'), message),
    }));
  }

  #show(part: Part, mode: 'edit' | 'view' = 'view'): void {
    this.#transact(() => this.#state.replace(part, mode));
  }

  /** @throws The form's problem, such as a value that is past a limit. */
  #transact(work: () => void): void {
    this.form.store.transact(work);
    if (this.#state.problem) throw this.#state.problem;
  }
}

/** No control is being typed in any more, so each field gets the one that its value calls for. */
function asLeft(part: Part): Part {
  const { typed } = part.input;
  return typed?.control && !typed.fault ? withInput(part, { typed: { ...typed, control: undefined } }) : part;
}

function textsIn(part: Part): string[] {
  return typeof part.value === 'string' ? [part.value] : partsOf(part).flatMap(textsIn);
}
