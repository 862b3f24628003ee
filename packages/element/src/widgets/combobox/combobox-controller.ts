import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FormView } from '../../contract/view.js';
import { spread, type Attributes } from '../../dom/spread.js';
import { syncText } from '../../dom/sync-text.js';
import { listStyles } from './list-styles.js';
import { OptionList, type Search } from './option-list.js';
import { keepListPlaced } from './place-list.js';

/** All that one combobox does differently from another. */
export interface ComboboxConfig<T> {
  /** Picks a value: the arrows go round, Alt with an arrow opens and closes, Tab takes, and Enter can submit. */
  readonly isDropdown: boolean;
  /** How many options Page Down moves by. */
  readonly pageSize: number;
  /** How many options are in the DOM at a time. */
  readonly windowSize: number;
  ignoresKey(event: KeyboardEvent): boolean;
  rerender(): void;
  renderOption(option: T, index: number, id: string): { content: unknown; attributes?: Attributes; isChosen?: boolean };
  onType(text: string): void;
  /** The user asks for the list, by a step of an arrow key or by 0. */
  onBrowse(by: number): void;
  onBlur(): void;
  onTake(option: T): void;
  /** Enter, while no option is active. */
  onEnter(): void;
}

/** How near to an end of the list, in pixels, scrolling brings the next options. */
const NEAR = 80;

export const keepFocus = (event: Event): void => event.preventDefault();

/** The ARIA combobox pattern: an input, its pop-up list and their keys. Render the two as siblings. */
export class ComboboxController<T> {
  readonly list: OptionList<T>;
  /** What is typed and not yet taken. */
  typed: string | undefined;
  readonly #input = createRef<HTMLInputElement>();
  #isScrolled = false;
  #stopPlacing: (() => void) | undefined;

  constructor(private readonly config: ComboboxConfig<T>) {
    this.list = new OptionList(config.windowSize, config.isDropdown, () => this.#rerender());
  }

  get input(): HTMLInputElement | undefined {
    return this.#input.value;
  }

  /** @param text What the input shows while nothing is typed. */
  renderInput(id: string, text: string, attributes: Attributes): TemplateResult {
    const { list, config } = this;
    const aria = {
      'aria-expanded': String(list.options.length > 0),
      'aria-controls': `${id}-o`,
      'aria-activedescendant': list.active >= 0 && `${id}-o${list.active}`,
    };
    return html`<input
      type="text"
      role="combobox"
      aria-autocomplete="list"
      spellcheck="false"
      ${ref(this.#input)}
      ${syncText(this.typed ?? text, { autocomplete: 'off', ...aria, ...attributes })}
      @input=${() => config.onType((this.typed = this.input!.value))}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @click=${() => (config.isDropdown && list.isUsable) || config.onBrowse(0)}
      @blur=${() => config.onBlur()}
    />`;
  }

  /** @param status Shows in an open list that has no options. */
  renderList(view: FormView, id: string, label: string, status?: string): TemplateResult {
    const { list } = this;
    const isEmpty = list.options.length === 0;
    view.adoptStyles(listStyles);
    return html`
      <div class="sf-popup" part="list" popover="manual" @mousedown=${keepFocus}>
        <div
          role="listbox"
          id="${id}-o"
          tabindex="-1"
          aria-label=${label}
          ?hidden=${isEmpty}
          @scroll=${(event: Event) => this.#onScroll(event.target as HTMLElement)}
        >
          ${repeat(
            list.rendered,
            (_, index) => list.start + index,
            (option, index) => this.#renderOption(option, list.start + index, `${id}-o${list.start + index}`),
          )}
        </div>
        ${list.isOpen && isEmpty ? html`<p class="sf-hint">${status}</p>` : nothing}
      </div>
    `;
  }

  /** Lists what a search finds, and scrolls to the active option. `then` may choose another first. */
  open(search: Search<T>, query: string, isActive?: (option: T) => boolean, then?: () => void): void {
    void this.list.open(search, query, isActive).then(() => {
      then?.();
      this.#showActive();
    });
  }

  disconnect(): void {
    this.#place(false);
    // Not in the middle of the update that removes or moves the input.
    if (this.list.isOpen) queueMicrotask(() => this.list.close());
  }

  #renderOption(option: T, index: number, id: string): TemplateResult {
    const { content, attributes = {}, isChosen } = this.config.renderOption(option, index, id);
    const isActive = index === this.list.active;
    return html`
      <div
        role="option"
        part="option"
        id=${id}
        class="${isActive ? 'sf-active' : ''} ${isChosen ? 'sf-chosen' : ''}"
        aria-selected=${isActive}
        ${spread(attributes)}
        @click=${() => this.config.onTake(option)}
      >${content}</div>
    `;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.input?.parentElement?.querySelector<HTMLElement>(selector);
  }

  #rerender(): void {
    this.config.rerender();
    const popup = this.#find('.sf-popup');
    const { isOpen } = this.list;
    if (popup?.matches(':popover-open') === isOpen) return;
    popup?.togglePopover(isOpen);
    this.#place(isOpen && !!popup);
  }

  #place(isShown: boolean): void {
    this.#stopPlacing?.();
    this.#stopPlacing = isShown ? keepListPlaced(this.input!) : undefined;
  }

  #showActive(): void {
    const active = this.#find('.sf-active');
    this.#isScrolled ||= !!active;
    if (active) active.scrollIntoView({ block: 'nearest' });
    // Scrolling forces a layout, so only a list that has moved is scrolled back.
    else if (this.#isScrolled) this.#find('[role="listbox"]')?.scrollTo(0, 0);
  }

  #onKey(event: KeyboardEvent): void {
    const { list, config } = this;
    const { isDropdown, pageSize } = config;
    const { key } = event;
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: pageSize, PageUp: -pageSize }[key];
    const isAlt = isDropdown && event.altKey;
    const isInUse = list.isOpen || this.typed !== undefined;
    const active = list.options[list.active];
    if (event.isComposing || config.ignoresKey(event)) return;
    if (key === 'Tab' && isDropdown && active) return config.onTake(active);
    if (by && list.isUsable) {
      if (isAlt && by < 0) list.close();
      else list.step(by);
      this.#showActive();
    } else if (by === 1 || (by === -1 && isDropdown)) {
      config.onBrowse(isAlt ? 0 : by);
    } else if (key === 'Enter' && (isInUse || !isDropdown)) {
      if (active) config.onTake(active);
      else config.onEnter();
    } else if (key === 'Escape' && isInUse) {
      if (!list.isOpen) this.typed = undefined;
      list.close();
      // A dialog around the form stays open.
      if (isDropdown) event.stopPropagation();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Keeps what is in sight in its place, while options come and go around it. */
  #onScroll(listbox: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight, firstElementChild, lastElementChild } = listbox;
    this.#isScrolled = scrollTop > 0;
    const direction = scrollTop < NEAR ? -1 : scrollHeight - clientHeight - scrollTop < NEAR ? 1 : 0;
    const anchor = (direction < 0 ? firstElementChild : lastElementChild) as HTMLElement | null;
    if (!direction || !anchor) return;
    const { offsetTop } = anchor;
    this.list.slide(direction);
    if (anchor.offsetTop !== offsetTop) listbox.scrollTop = scrollTop + anchor.offsetTop - offsetTop;
  }
}
