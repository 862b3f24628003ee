import { css, html, render } from 'lit';
import { str, type FormField } from '#model';
import type { FormView } from '../contract/view.js';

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
  /** The field as it was before it was removed. */
  readonly field: FormField;
  /** Where the bar stands: in the list or map of a row, or in the group itself. */
  readonly home: FormField;
  /** The offer ends with the next load. */
  readonly load: object | undefined;
}

/** Offers to take back the latest removals, one by one, until something else is edited. It has no time limit. */
export class UndoBar {
  #element: HTMLElement | undefined;
  #offers: Offer[] = [];

  constructor(private readonly view: FormView) {}

  /** Removes a field, and offers to undo that. */
  remove(field: FormField): void {
    const { form } = this.view;
    const offers = this.#current ? this.#offers : [];
    const home = field.role === 'property' ? field : field.parent!;
    const before = form.value;
    field.remove();
    this.#offers = offers;
    // An empty row is not worth an offer of its own, but stands between the ones before it and the value.
    if (form.value !== before && (field.filled || offers.length > 0))
      offers.push({ field, home, load: form.field('')?.stateKey });
    this.update();
  }

  /** Any other edit ends the offers. */
  edited(): void {
    this.#offers = [];
  }

  update(): void {
    const offer = this.#current;
    if (!offer) return this.#element?.remove();
    const { view } = this;
    const { msg } = view.form.i18n;
    const name = offer.field.label;
    const element = (this.#element ??= Object.assign(document.createElement('div'), { className: 'sf-undo' }));
    view.adoptStyles(styles);
    render(
      [
        msg(str`${name} removed`, { id: 'removed' }),
        html`<button type="button" part="undo" @click=${() => this.#undo()}>${msg('Undo', { id: 'undo' })}</button>`,
      ],
      element,
    );
    let home: FormField | undefined = offer.home;
    while (home && !view.elementOf(home)) home = home.parent;
    const wrapper = home && view.elementOf(home);
    if (element.parentNode !== wrapper) wrapper?.append(element);
  }

  /** In an input, the same keys undo typing. */
  onKey(event: KeyboardEvent): void {
    const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    const target = event.composedPath()[0] as Element;
    const isOnMover = target.matches('[part~="move-up"], [part~="move-down"]');
    if (!isUndo || event.defaultPrevented || target.localName !== 'button' || !(this.#current ?? isOnMover)) return;
    event.preventDefault();
    if (this.#current) this.#undo();
    else this.view.form.undo();
  }

  get #current(): Offer | undefined {
    const { form } = this.view;
    const offer = this.#offers.at(-1);
    return offer && offer.load === form.field('')?.stateKey && form.canUndo ? offer : undefined;
  }

  #undo(): void {
    const { view } = this;
    const offers = this.#offers;
    const { field } = offers.pop()!;
    const name = field.label;
    view.form.undo();
    this.#offers = offers;
    this.update();
    view.focus(field, ['remove']);
    view.announce(view.form.i18n.msg(str`${name} restored`, { id: 'restored' }));
  }
}
