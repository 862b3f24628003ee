import { str } from '@lit/localize';
import { css, html, render } from 'lit';
import { isFilled, undoRemoval, type Removal } from '../../../model/src/edits/removal.js';
import { elementOf } from '../field/field-element.js';
import { adoptStyles } from '../kit.js';
import type { Json } from '../model.js';
import type { View } from '../view.js';

const styles = css`
  .sf-undo {
    position: sticky;
    bottom: 0.75rem;
    display: flex;
    align-items: center;
    gap: 0.75rem;
    width: fit-content;
    margin-top: 0.5rem;
    padding-inline: 0.75rem 0.25rem;
    border: 1px solid #858a94;
    border-radius: var(--_radius);
    background: #262a33;
    color: #fff;
    font-size: 0.875em;
  }
  [part~='undo'] {
    flex: none;
    font-weight: 600;
    text-decoration: underline;
    outline-offset: -3px;
  }
  @media print {
    .sf-undo {
      display: none;
    }
  }
`;

interface Offer {
  readonly name: string;
  readonly text: string;
  readonly removal: Removal;
  /** It stands while this is the form's value. */
  after: Json | undefined;
}

/** Offers to take back the latest removals, one by one, until something else is edited. It has no time limit. */
export class UndoBar {
  readonly #element = Object.assign(document.createElement('div'), { className: 'sf-undo' });
  #offers: Offer[] = [];

  constructor(
    private readonly view: View,
    private readonly say: (text: string) => void,
  ) {
    view.host.addController({ hostUpdated: () => void (this.#current ?? this.#element.remove()) });
    view.host.addEventListener('keydown', (event) => this.#onKey(event));
  }

  offer(offer: Offer, before: Json | undefined): void {
    if (this.#offers.at(-1)?.after !== before) this.#offers = [];
    const { field, holder, held } = offer.removal;
    // An empty row is not worth an offer of its own, but stands between the ones before it and the value.
    if (isFilled(holder === field ? held : field.value) || this.#offers.length > 0) this.#offers.push(offer);
    this.#draw();
  }

  get #current(): Offer | undefined {
    const { form, disabled, readOnly } = this.view;
    const offer = this.#offers.at(-1);
    return offer?.after === form.value && !disabled && !readOnly ? offer : undefined;
  }

  #draw(): void {
    const offer = this.#current;
    if (!offer) return this.#element.remove();
    const { view } = this;
    const { field, holder } = offer.removal;
    adoptStyles(view, styles);
    const label = view.form.language.msg('Undo', { id: 'undo' });
    const button = html`<button type="button" part="undo" @click=${() => this.#undo()}>${label}</button>`;
    render([offer.text, button], this.#element);
    const home = holder === field ? field : field.parent!;
    home.path.map(elementOf).find(Boolean)?.append(this.#element);
  }

  #undo(): void {
    const { view } = this;
    const { name, removal } = this.#offers.pop()!;
    view.edit((form) => undoRemoval(form, removal));
    const previous = this.#offers.at(-1);
    if (previous) previous.after = view.form.value;
    this.#draw();
    view.focus(removal.field, ['remove']);
    this.say(view.form.language.msg(str`${name} restored`, { id: 'restored' }));
  }

  /** In a box, the same keys undo typing. */
  #onKey(event: KeyboardEvent): void {
    const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (!isUndo || !(event.composedPath()[0] instanceof HTMLButtonElement) || !this.#current) return;
    event.preventDefault();
    this.#undo();
  }
}
