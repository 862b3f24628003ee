import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { FormField } from '#model';
import type { FormView } from '../contract/view.js';
import { actionLabel, actionsOf, type LinkAction } from './link-actions.js';
import type { LinkHost } from './link-host.js';
import { isLinkForm, LinkPanel } from './link-panel.js';
import { linkStyles } from './link-styles.js';

/** By the state of their field, so that they move with a row and go with a load. */
const panelsByField = new WeakMap<object, Map<string, LinkPanel>>();

/** A field's links, and the forms of those that the user has opened. */
export function links(field: FormField, view: FormView): unknown {
  // The form of a link shows none: they would lead back to itself.
  const actions = isLinkForm(view.host) ? [] : actionsOf(field.links!, field.pointer);
  if (actions.length === 0) return nothing;
  const panels = panelsByField.get(field.stateKey) ?? new Map<string, LinkPanel>();
  panelsByField.set(field.stateKey, panels);
  for (const action of actions) panels.get(action.key)?.follow(action);

  // One form of a field is open at a time. A closed one keeps what was typed into it.
  const toggle = (action: LinkAction) => {
    if (!panels.has(action.key)) panels.set(action.key, new LinkPanel(view.host as LinkHost, view, action));
    for (const [key, panel] of panels) panel.isOpen = key === action.key && !panel.isOpen;
    view.rerender(field);
  };
  const renderAction = (action: LinkAction) => {
    const label = actionLabel(view.form.i18n, action);
    const title = action.link.description ?? nothing;
    // Leaving the page would lose what has been typed.
    const target = action.href?.startsWith('http') ? '_blank' : nothing;
    if (action.href)
      return html`<a part="link" href=${action.href} target=${target} rel="noreferrer" title=${title}>${label}</a>`;
    return html`
      <button
        type="button"
        part="link"
        title=${title}
        aria-expanded=${!!panels.get(action.key)?.isOpen}
        ?disabled=${view.form.disabled}
        @click=${({ detail }: MouseEvent) => detail > 1 || toggle(action)}
      >${label}</button>
    `;
  };
  const shown = actions.flatMap(({ key }) => panels.get(key) ?? []);
  view.adoptStyles(linkStyles);
  return html`
    <div class="sf-links">
      ${repeat(actions, ({ key }) => key, renderAction)}${repeat(
        shown,
        (panel) => panel,
        (panel) => panel.element,
      )}
    </div>
  `;
}
