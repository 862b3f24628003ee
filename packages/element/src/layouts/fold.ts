import { html, nothing } from 'lit';
import { needsAttention, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import type { Fold } from '../templates/frame.js';
import type { Section } from './arrangement.js';
import { renderBadge } from './badge.js';
import { renderClosable } from './closable.js';

/** The folds that data or an error has opened. Only the user closes them again, or one would close under the caret. */
const heldOpen = new WeakMap<object, Set<string>>();

/** Lets a group, or one of its sections, be closed by a button around its name. `undefined` if it is not to be. */
export function foldOf(props: FrameProps, id: string, section?: Section): Fold | undefined {
  const { field, view } = props;
  const { collapsible, collapsed } = section?.options ?? field.options;
  if (!(collapsible ?? collapsed)) return undefined;
  const fields = section?.fields ?? field.children;
  const name = section?.id ?? '';
  const staysOpen = collapsed === 'empty' && (section ? fields : [field]).some((one) => needsAttention(view.form, one));
  const held = heldOpen.get(field.stateKey) ?? new Set();
  if (staysOpen) heldOpen.set(field.stateKey, held.add(name));
  const isOpen = held.has(name) || (field.view.open?.[name] ?? !collapsed);
  const toggle = () => {
    held.delete(name);
    field.setView({ open: { ...field.current.view.open, [name]: staysOpen || !isOpen } });
    view.rerender(field);
  };
  // Closed rows differ only in their numbers, unless they show a little of what they hold.
  const preview = !isOpen && field.role === 'row' && !section && fields.find(isReadable)?.value;
  return {
    heading: (title) => html`
      <button type="button" part="toggle" value=${name} aria-expanded=${isOpen} aria-controls=${id} aria-disabled=${staysOpen || nothing} @click=${toggle}>
        <span class="sf-name">${title}</span>${preview ? html` <span class="sf-preview" dir="auto">${preview}</span>` : ''}
        ${isOpen ? '' : renderBadge(props, fields)}
      </button>
    `,
    body: (content) => renderClosable(id, isOpen, toggle, content),
  };
}

function isReadable({ value, widget, options }: FormField): boolean {
  return typeof value === 'string' && widget === 'text' && !options.inputType;
}
