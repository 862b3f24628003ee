import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { fold, str, type FormField, type PropertyOffer } from '#model';
import type { FormView } from '../contract/view.js';
import { icon } from '../dom/icon-button.js';
import { ComboboxController } from '../widgets/combobox/combobox-controller.js';
import { focusAdded } from './focus.js';
import { ICONS } from './icons.js';

/** More are found by typing. */
const MOST_OFFERS = 200;

type Option = Pick<PropertyOffer, 'name'> & Partial<PropertyOffer>;

/** A combobox that takes a property's name, and lists those on offer with their descriptions. */
class AddProperty extends AsyncDirective {
  #field!: FormField;
  #view!: FormView;
  #id = '';
  #refusal: string | undefined;
  readonly #box: ComboboxController<Option> = new ComboboxController({
    isDropdown: false,
    pageSize: 8,
    windowSize: Infinity,
    ignoresKey: ({ ctrlKey, metaKey }) => ctrlKey || metaKey,
    rerender: () => this.isConnected && this.setValue(this.render(this.#field, this.#view, this.#id)),
    renderOption: (option) => ({ content: this.#renderOption(option) }),
    onType: () => this.#open(0),
    onBrowse: (by) => this.#open(by),
    // The input also loses the focus when a render takes it away, which must not start another.
    onBlur: () => queueMicrotask(() => this.#box.list.close()),
    onTake: ({ name }) => this.#add(name),
    onEnter: () => this.#add(this.#box.typed),
  });

  override render(field: FormField, view: FormView, id: string): TemplateResult {
    [this.#field, this.#view, this.#id] = [field, view, id];
    const { msg } = view.form.i18n;
    const { label, role, children, schema } = field;
    const box = this.#box;
    const { isOpen } = box.list;
    if (box.typed === undefined) this.#refusal = undefined;
    const isMap =
      !schema.properties && field.document!.takes === 'names' && children.every((child) => child.role === 'entry');
    const prompt = isMap ? msg('Add entry', { id: 'addEntry' }) : msg('Add property', { id: 'addProperty' });
    const name = role === 'root' ? prompt : `${prompt}: ${label}`;
    const input = box.renderInput(`${id}-a`, '', {
      part: 'add-property',
      autocapitalize: 'off',
      placeholder: name,
      'aria-label': name,
      'aria-invalid': !!this.#refusal && 'true',
      'aria-describedby': !!this.#refusal && `${id}-ae`,
      ...(!isOpen && { 'aria-controls': false }),
    });
    const list = isOpen ? box.renderList(view, `${id}-a`, prompt) : nothing;
    const error = this.#refusal ? html`<p part="error" id="${id}-ae" role="alert">${this.#refusal}</p>` : nothing;
    return html`<div class="sf-adder">${icon(ICONS.add)}${input}${list}${error}</div>`;
  }

  protected override disconnected(): void {
    this.#box.disconnect();
  }

  #renderOption({ name, label, description, deprecated }: Option): TemplateResult {
    const { msg } = this.#view.form.i18n;
    const title = label && fold(label.text).replace(/\W/g, '') !== fold(name).replace(/[\W_]/g, '') ? label : undefined;
    const about = description ?? title;
    return html`
      ${label ? html`<code dir="ltr" class=${deprecated ? 'sf-deprecated' : ''}>${name}</code>` : msg(str`Add “${name}”`, { id: 'addNamed' })}
      ${about ? html`<span dir="auto" lang=${about.lang ?? nothing}>${about.text}</span>` : nothing}
    `;
  }

  #open(by: number): void {
    const box = this.#box;
    const { offers, refusal } = this.#field.document!;
    // An emptied input leaves Escape nothing to undo.
    const name = (box.typed ||= undefined) ?? '';
    const found: Option[] = offers(name).slice(0, MOST_OFFERS);
    const isRefused = !!name && !!refusal(name);
    const options = name && !isRefused && found[0]?.name !== name ? [{ name }, ...found] : found;
    this.#refusal = undefined;
    if (options.length === 0) return box.list.close();
    // Enter takes the name as it is typed. Only one that is not allowed is completed.
    const takesFirst = !!name && fold(options[0]!.name).startsWith(fold(name));
    box.open(
      () => options,
      name,
      () => takesFirst,
    );
    if (by) box.list.step(by);
  }

  #add(name: string | undefined): void {
    const view = this.#view;
    const { refusal, addProperty } = this.#field.document!;
    if (!name) return;
    this.#refusal = refusal(name);
    this.#box.typed = this.#refusal ? (this.#box.typed ?? '') : undefined;
    this.#box.list.close();
    const pointer = addProperty(name);
    const added = pointer === undefined ? undefined : view.form.nearestField(pointer);
    if (!added) return;
    focusAdded(view, added);
    view.announce(view.form.i18n.msg(str`${added.label} added`, { id: 'added' }));
  }
}

export const addProperty = directive(AddProperty);
