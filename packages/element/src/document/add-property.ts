import { html, nothing, type TemplateResult } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import { fold, str, type FormField, type PropertyOffer } from '#model';
import type { FormView } from '../contract/view.js';
import { icon } from '../dom/icon-button.js';
import { autocomplete } from '../widgets/combobox/autocomplete.js';
import { focusAdded } from './focus.js';
import { ICONS } from './icons.js';

/** More are found by typing. */
const MOST_OFFERS = 200;

type Option = Pick<PropertyOffer, 'name'> & Partial<PropertyOffer>;

function renderOption(view: FormView, { name, label, description, deprecated }: Option): TemplateResult {
  const { msg } = view.form.i18n;
  const title = label && fold(label.text).replace(/\W/g, '') !== fold(name).replace(/[\W_]/g, '') ? label : undefined;
  const about = description ?? title;
  return html`
      ${label ? html`<code dir="ltr" class=${deprecated ? 'sf-deprecated' : ''}>${name}</code>` : msg(str`Add “${name}”`, { id: 'addNamed' })}
      ${about ? html`<span dir="auto" lang=${about.lang ?? nothing}>${about.text}</span>` : nothing}
    `;
}

/** A combobox that takes a property's name, and lists those on offer with their descriptions. */
export function addProperty(field: FormField, view: FormView, id: string): DirectiveResult {
  const { msg } = view.form.i18n;
  const { label, role, children, schema } = field;
  const isMap =
    !schema.properties && field.document!.takes === 'names' && children.every((child) => child.role === 'entry');
  const prompt = isMap ? msg('Add entry', { id: 'addEntry' }) : msg('Add property', { id: 'addProperty' });
  const name = role === 'root' ? prompt : `${prompt}: ${label}`;
  return autocomplete<Option>((box) => ({
    view,
    id: `${id}-a`,
    label: prompt,
    isDropdown: false,
    pageSize: 8,
    windowSize: Infinity,
    attributes: {
      part: 'add-property',
      autocapitalize: 'off',
      placeholder: prompt,
      'aria-label': name,
      'aria-invalid': !!box.refusal && 'true',
      'aria-describedby': !!box.refusal && `${id}-ae`,
      ...(!box.list.isOpen && { 'aria-controls': false }),
    },
    render(input, list) {
      const error = box.refusal ? html`<p part="error" id="${id}-ae" role="alert">${box.refusal}</p>` : nothing;
      return html`<div class="sf-adder">${icon(ICONS.add)}${input}${box.list.isOpen ? list : nothing}${error}</div>`;
    },
    renderOption: (option) => ({ content: renderOption(view, option) }),
    ignoresKey: ({ ctrlKey, metaKey }) => ctrlKey || metaKey,
    open(by) {
      const { offers, refusal } = field.document!;
      // An emptied input leaves Escape nothing to undo.
      const name = (box.typed ||= undefined) ?? '';
      const found: Option[] = offers(name).slice(0, MOST_OFFERS);
      const isRefused = !!name && !!refusal(name);
      const options = name && !isRefused && found[0]?.name !== name ? [{ name }, ...found] : found;
      box.refusal = undefined;
      if (options.length === 0) return box.list.close();
      // Enter takes the name as it is typed. Only one that is not allowed is completed.
      const takesFirst = !!name && fold(options[0]!.name).startsWith(fold(name));
      const isActive = () => takesFirst;
      void box.list.open(() => options, name, isActive).then(() => box.showActive());
      if (by === 1) box.list.step(by);
    },
    // The input also loses the focus when a render takes it away, which must not start another.
    leave: () => queueMicrotask(() => box.list.close()),
    take({ name }) {
      box.refusal = field.document!.refusal(name);
      if (!box.refusal) box.typed = undefined;
      box.list.close();
      const pointer = field.document!.addProperty(name);
      const added = pointer === undefined ? undefined : view.form.nearestField(pointer);
      if (!added) return;
      focusAdded(view, added);
      view.announce(msg(str`${added.label} added`, { id: 'added' }));
    },
    settle: () => box.typed && box.config.take({ name: box.typed }),
  }));
}
