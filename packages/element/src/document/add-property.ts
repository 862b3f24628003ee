import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';
import { fold, str, type FormField, type PropertyOffer } from '#model';
import type { FormView } from '../contract/view.js';
import { icon } from '../dom/icon-button.js';
import { listStyles } from '../widgets/combobox/list-styles.js';
import { keepListPlaced } from '../widgets/combobox/place-list.js';
import { focusAdded } from './focus.js';
import { ICONS } from './icons.js';

/** More are found by typing. */
const MOST_OFFERS = 200;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

type Option = Pick<PropertyOffer, 'name'> & Partial<PropertyOffer>;

/** An ARIA combobox that takes a property's name, and lists those on offer with their descriptions. */
class AddProperty extends AsyncDirective {
  #field!: FormField;
  #view!: FormView;
  #id = '';
  #text = '';
  #options: Option[] = [];
  #active = -1;
  #refusal: string | undefined;
  /** Set while the list is open. */
  #placing: (() => void) | undefined;

  override render(field: FormField, view: FormView, id: string): TemplateResult {
    [this.#field, this.#view, this.#id] = [field, view, `${id}-a`];
    return this.#template();
  }

  protected override disconnected(): void {
    this.#placing?.();
    this.#placing = undefined;
  }

  #template(): TemplateResult {
    const { msg } = this.#view.form.i18n;
    const { label, role, children } = this.#field;
    const id = this.#id;
    const isOpen = !!this.#placing;
    const isMap =
      !this.#field.schema.properties &&
      this.#field.document!.takes === 'names' &&
      children.every((child) => child.role === 'entry');
    const prompt = isMap ? msg('Add entry', { id: 'addEntry' }) : msg('Add property', { id: 'addProperty' });
    const name = role === 'root' ? prompt : `${prompt}: ${label}`;
    return html`<div class="sf-adder">${icon(ICONS.add)}<input
        part="add-property"
        type="text"
        role="combobox"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${name}
        aria-label=${name}
        aria-autocomplete="list"
        aria-expanded=${isOpen}
        aria-controls=${isOpen ? `${id}l` : nothing}
        aria-activedescendant=${isOpen && this.#active >= 0 ? id + this.#active : nothing}
        aria-invalid=${this.#refusal ? 'true' : nothing}
        aria-describedby=${this.#refusal ? `${id}e` : nothing}
        .value=${live(this.#text)}
        @input=${this.#open}
        @click=${this.#open}
        @keydown=${this.#onKey}
        @blur=${this.#close}
      />${isOpen ? this.#renderList(prompt) : nothing}${this.#refusal ? html`<p part="error" id="${id}e" role="alert">${this.#refusal}</p>` : nothing}</div>`;
  }

  #renderList(label: string): TemplateResult {
    const { msg } = this.#view.form.i18n;
    const renderOption = ({ name, label, description, deprecated }: Option, index: number) => {
      const title =
        label && fold(label.text).replace(/\W/g, '') !== fold(name).replace(/[\W_]/g, '') ? label : undefined;
      const about = description ?? title;
      return html`
        <div role="option" part="option" id=${this.#id + index} class=${index === this.#active ? 'sf-active' : ''} aria-selected=${index === this.#active} @click=${() => this.#add(name)}>
          ${label ? html`<code dir="ltr" class=${deprecated ? 'sf-deprecated' : ''}>${name}</code>` : msg(str`Add “${name}”`, { id: 'addNamed' })}
          ${about ? html`<span dir="auto" lang=${about.lang ?? nothing}>${about.text}</span>` : nothing}
        </div>
      `;
    };
    this.#view.adoptStyles(listStyles);
    // A press in the list must not take the focus from the input.
    return html`
      <div class="sf-popup" part="list" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
        <div role="listbox" id="${this.#id}l" aria-label=${label} tabindex="-1">${this.#options.map(renderOption)}</div>
      </div>
    `;
  }

  readonly #open = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const { offers, refusal } = this.#field.document!;
    const name = (this.#text = input.value);
    const found: Option[] = offers(name).slice(0, MOST_OFFERS);
    const isRefused = !!name && !!refusal(name);
    this.#options = name && !isRefused && found[0]?.name !== name ? [{ name }, ...found] : found;
    // Enter takes the name as it is typed. Only one that is not allowed is completed.
    this.#active = name && (!isRefused || (found[0] && fold(found[0].name).startsWith(fold(name)))) ? 0 : -1;
    this.#refusal = undefined;
    if (this.#options.length === 0) return this.#close();
    const opens = !this.#placing;
    this.#placing ??= keepListPlaced(input);
    this.setValue(this.#template());
    if (!opens) return;
    (input.nextElementSibling as HTMLElement).showPopover();
  };

  readonly #close = (): void => {
    this.disconnected();
    this.#active = -1;
    // The input also loses the focus when a render takes it away, which must not start another.
    queueMicrotask(() => this.isConnected && this.setValue(this.#template()));
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const step = STEPS[key];
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    if (key === 'Enter') {
      this.#add(this.#options[this.#active]?.name ?? this.#text);
    } else if (key === 'Escape' && (this.#placing || this.#text)) {
      if (!this.#placing) [this.#text, this.#refusal] = ['', undefined];
      this.#close();
    } else if (step && (this.#placing || key === 'ArrowDown')) {
      if (!this.#placing) this.#open(event);
      this.#active = Math.max(0, Math.min(this.#options.length - 1, this.#active + step));
      this.setValue(this.#template());
      (event.target as Element).parentElement!.querySelector('.sf-active')?.scrollIntoView({ block: 'nearest' });
    } else {
      return;
    }
    event.preventDefault();
  };

  #add(name: string): void {
    const view = this.#view;
    const { refusal, addProperty } = this.#field.document!;
    if (!name) return;
    this.#refusal = refusal(name);
    if (!this.#refusal) this.#text = '';
    this.#close();
    const pointer = addProperty(name);
    const added = pointer === undefined ? undefined : view.form.nearestField(pointer);
    if (!added) return;
    focusAdded(view, added);
    view.announce(view.form.i18n.msg(str`${added.label} added`, { id: 'added' }));
  }
}

export const addProperty = directive(AddProperty);
