import { html, type TemplateResult } from 'lit';
import type { FrameProps } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import { isEnterInInput } from '../dom/is-enter-in-input.js';
import { fieldAround, focusNear } from './focus.js';
import { offerNewLine } from './hints.js';
import { renderOutline } from './outline.js';
import { renderCount, renderToolbar, setFilter } from './toolbar.js';

/** The toolbar and the outline around the root's own content. */
export function renderPage(props: FrameProps, content: unknown): TemplateResult {
  const { view } = props;
  // The form is about to focus a field that the filter leaves out, such as the first one with an error.
  const onMatch = ({ target }: Event) => {
    if (!fieldAround(view, target)?.document!.hidden) return;
    setFilter(view, { query: '', view: 'set' });
    view.rerender(props.field);
    // The groups that were closed before the filter are closed again.
    target!.dispatchEvent(new Event('beforematch', { bubbles: true }));
  };
  return html`
    <div class="sf-document" @keydown=${(event: KeyboardEvent) => onKey(view, event)} @beforematch=${onMatch}>
      ${renderToolbar(props)}
      <div class="sf-sheet" @focusin=${(event: Event) => followFocus(view, event)}>${renderCount(props)}${content}</div>
      ${renderOutline(props)}
    </div>
  `;
}

function onKey(view: FormView, event: KeyboardEvent): void {
  const target = event.target as HTMLInputElement;
  const field = fieldAround(view, target);
  if (field && isEnterInInput(event) && target.matches('[part~="control"]')) offerNewLine(view, field);
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || !field) return;
  // On a keyboard without Latin letters, the place of the key counts.
  const key = /^[ -~]+$/.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  if (key === 'enter') {
    // From a way to add, it goes on to that of the group around it.
    let group = target.matches('[part~="add-property"], [part~="add"]') ? field.parent : field;
    while (group && !group.document!.takes && !(group.kind === 'list' && group.can.add)) group = group.parent;
    event.preventDefault();
    if (group) view.focus(group, ['add-property', 'add']);
  } else if (key === 'z' || key === 'y') {
    // Text that is not in the value has the browser's own undo.
    const isDraft = target.matches('[part~="key"]')
      ? target.value !== field.name
      : target.matches('[part~="search"], [part~="add-property"]') && target.value;
    if (isDraft) return;
    event.preventDefault();
    view.form[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
    if (!view.host.matches(':focus-within')) focusNear(view, field);
  }
}

/** A field's description shows from when it gets the focus until another does. */
function followFocus(view: FormView, { target, currentTarget }: Event): void {
  const head = (target as Element).closest('.sf-head');
  const sheet = currentTarget as Element;
  // The lines must not shift under a pressed pointer.
  view.afterPress(() => {
    if (!head?.matches(':focus-within')) return;
    for (const other of sheet.querySelectorAll('[data-current]')) other.removeAttribute('data-current');
    head.setAttribute('data-current', '');
  });
}
