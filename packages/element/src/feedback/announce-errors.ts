import { str, type FormStatus, type Text } from '#model';
import type { FormView } from '../contract/view.js';
import { errorText } from './error-text.js';

/** More new errors than this at once are only counted. */
const MOST_READ = 3;

/** Reads out the errors that are new. Not those of a loaded value, nor those that the summary announces. */
export class ErrorAnnouncer {
  /** A field gets a new list of messages only when their texts change. */
  readonly #heard = new WeakSet<readonly Text[]>();
  #status: FormStatus | undefined;

  constructor(private readonly view: FormView) {}

  update(): void {
    const { form } = this.view;
    const { status, refused, i18n } = form;
    if (status === this.#status) return;
    this.#status = status;
    const invalid = form.invalidFields;
    const fresh = invalid.filter(
      ({ texts, hasServerErrors, edited }) =>
        !this.#heard.has(texts.errors) && (hasServerErrors || (status.dirty && (!refused || edited))),
    );
    for (const { texts } of invalid) this.#heard.add(texts.errors);
    for (const field of fresh.slice(0, MOST_READ)) this.view.announce(errorText(field));
    const more = fresh.length - MOST_READ;
    if (more > 0) this.view.announce(i18n.msg(str`and ${more} more`, { id: 'summaryMore' }));
  }
}
