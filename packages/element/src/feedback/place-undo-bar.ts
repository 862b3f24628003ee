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

/** Renders the offer to take a removal back, in `home` or the nearest group around it that shows. */
export function placeUndoBar(
  view: FormView,
  offer: { readonly field: FormField; readonly home: FormField },
  undo: () => void,
  element: HTMLElement = Object.assign(document.createElement('div'), { className: 'sf-undo' }),
): HTMLElement {
  const { msg } = view.form.i18n;
  const name = offer.field.label;
  view.adoptStyles(styles);
  render(
    [
      msg(str`${name} removed`, { id: 'removed' }),
      html`<button type="button" part="undo" @click=${undo}>${msg('Undo', { id: 'undo' })}</button>`,
    ],
    element,
  );
  let home: FormField | undefined = offer.home;
  while (home && !view.elementOf(home)) home = home.parent;
  const wrapper = home && view.elementOf(home);
  if (element.parentNode !== wrapper) wrapper?.append(element);
  return element;
}

export function showRestored(view: FormView, field: FormField): void {
  const name = field.label;
  view.focus(field, ['remove']);
  view.announce(view.form.i18n.msg(str`${name} restored`, { id: 'restored' }));
}
