import type { Field } from '../../fields/field.js';
import { innerMessages } from '../../fields/labels.js';
import { conflictText, offerText } from '../../records/conflict-text.js';
import type { Conflict } from '../../records/conflicts.js';
import { placeOf, type Placed } from '../../records/offers.js';
import type { FormState } from '../../state/form-state.js';
import type { ShownProposal } from '../record-types.js';

type Shown = [Field, ShownProposal];

/** Puts conflicts and offers into words, each with the field at which it stands. */
export function showProposals(form: FormState, conflicts: readonly Conflict[], offers: readonly Placed[]): Shown[] {
  const { language } = form;
  const shownAt = (pointer: string) => form.fieldAt(pointer).path.find(({ isTag }) => !isTag)!;
  const showConflict = (conflict: Conflict): Shown => {
    const { pointer, theirs } = conflict;
    const field = shownAt(pointer);
    const text = conflictText(language, field, conflict);
    return [field, { pointer, value: theirs.value, by: 'server', isConflict: true, text, errors: [] }];
  };
  const showOffer = ([pointer, offer]: Placed): Shown => {
    const { value, by, tried, needs } = offer;
    const field = shownAt(pointer);
    // Until it has a field, it stands under the answer that would reveal one.
    const cause = field.pointer !== pointer && needs?.[0] && placeOf(needs[0]);
    const errors = tried ? [...tried.errors.messages.map(({ text }) => text), ...innerMessages(language, tried)] : [];
    const text = offerText(language, field, [pointer, offer]);
    return [cause ? shownAt(cause) : field, { pointer, value, by, isConflict: false, text, errors }];
  };
  return [...conflicts.map(showConflict), ...offers.map(showOffer)];
}
