import { str } from '@lit/localize';
import type { Removal } from '../../../model/src/edits/removal.js';
import { inDrawnOrder, labelOf, type Field, type Json, type Text } from '../model.js';
import { problemText } from '../notices.js';
import type { View } from '../view.js';
import { LiveRegion } from './live-region.js';
import { UndoBar } from './undo-bar.js';
import { WayBack } from './way-back.js';

/** More new errors than this at once are only counted. */
const MOST_READ = 3;

/** Tells the person what has just happened. */
export class Feedback {
  readonly wayBack: WayBack;
  readonly #region: LiveRegion;
  readonly #undo: UndoBar;
  /** A field gets a new list of messages only when their texts change. */
  readonly #heard = new WeakSet<readonly Text[]>();

  constructor(private readonly view: View) {
    this.wayBack = new WayBack(view);
    this.#region = new LiveRegion(view);
    this.#undo = new UndoBar(view, (text) => this.#region.say(text));
  }

  added(field: Field): void {
    const { language } = this.view.form;
    const name = labelOf(language, field)?.text ?? '';
    this.#region.say(language.msg(str`${name} added`, { id: 'added' }));
  }

  moved({ key, parent }: Field): void {
    const position = (key as number) + 1;
    const count = parent!.children.length;
    this.#region.say(this.view.form.language.msg(str`Moved to position ${position} of ${count}`, { id: 'moved' }));
  }

  /** `before` and `after` are the form's whole values. */
  removed(name: string, removal: Removal, before: Json | undefined, after: Json | undefined): void {
    const text = this.view.form.language.msg(str`${name} removed`, { id: 'removed' });
    this.#region.say(text);
    this.#undo.offer({ name, text, removal, after }, before);
  }

  /** Reads out the errors that are new. Not those of a loaded value, nor those that the summary announces. */
  failed(): void {
    const { form, childrenOf } = this.view;
    const isNews = (field: Field) =>
      !this.#heard.has(field.messages) &&
      (form.hostErrors?.byField.has(field) || (form.dirty && (!form.refused || field.state.edited)));
    const fresh = inDrawnOrder(new Set([...form.failing].filter(isNews)), childrenOf);
    for (const { messages } of form.failing) this.#heard.add(messages);
    for (const field of fresh.slice(0, MOST_READ)) this.#region.say(problemText(form.language, field));
    const more = fresh.length - MOST_READ;
    if (more > 0) this.#region.say(form.language.msg(str`and ${more} more`, { id: 'summaryMore' }));
  }
}

const feedbacks = new WeakMap<View, Feedback>();

export function feedbackOf(view: View): Feedback {
  if (!feedbacks.has(view)) feedbacks.set(view, new Feedback(view));
  return feedbacks.get(view)!;
}
