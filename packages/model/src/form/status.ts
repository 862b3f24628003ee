import { differs, sameData } from '../common/differs.js';
import { inDisplayOrder } from '../fields/display-order.js';
import { isValid } from '../state/settle.js';
import { FEATURES } from './features.js';
import type { Store } from './store.js';

export interface FormStatus {
  /** Whether the form could be submitted. A server's errors do not count. */
  readonly valid: boolean;
  /** Whether a check has yet to answer, or a widget to finish. */
  readonly pending: boolean;
  /** Whether the response to a submit has yet to settle. */
  readonly submitting: boolean;
  /** Whether the user has changed the value since the last load. With a saved record: whether it still differs. */
  readonly dirty: boolean;
  /** The errors that show now, in the form's order. One that belongs to no field has the root's pointer. */
  readonly errors: readonly { readonly pointer: string; readonly message: string }[];
  /** In a form with records: whether `saveRecord` has yet to answer. */
  readonly saving?: boolean;
  /** What the last save was rejected with, until the next one starts. */
  readonly saveError?: unknown;
}

/** @param last Is returned if it still says the same. */
export function statusOf(
  { state, config, work, submission, hasFields }: Store,
  last: FormStatus | undefined,
): FormStatus {
  const isWorking = work.fields.length > 0;
  const records = config.pluginOf(FEATURES.records);
  // Without records, only `markSaved` gives a saved value, which has its defaults already.
  const isMarked = state.isSaved && hasFields;
  const status = {
    valid: isValid(state) && !isWorking,
    pending: isWorking || config.plugins.some(({ isPending }) => isPending),
    submitting: submission.isSubmitting,
    dirty: records?.isDirty ?? (isMarked ? differs(state.value, state.saved.value) || !!state.faulty[0] : state.edited),
    errors: [
      ...state.general.map(({ text }) => ({ pointer: '', message: text })),
      ...inDisplayOrder(state.failing).flatMap(({ pointer, errors }) =>
        errors.messages.map(({ text }) => ({ pointer, message: text })),
      ),
    ],
    ...records?.status,
  };
  return sameData(status, last) ? last! : status;
}
