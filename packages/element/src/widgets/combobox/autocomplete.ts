import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { DirectiveResult } from 'lit/directive.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { WidgetProps } from '../../contract/widget.js';
import { spread, type Attributes } from '../../dom/spread.js';
import { listStyles } from './list-styles.js';
import { OptionList } from './option-list.js';
import { keepListPlaced } from './place-list.js';

/** All that one combobox does differently from another. */
interface Config<T> extends Pick<WidgetProps, 'view' | 'id' | 'label'> {
  /** Picks a value: the arrows go round, Alt with an arrow opens and closes, Tab takes, and Enter can submit. */
  readonly isDropdown: boolean;
  readonly pageSize: number;
  readonly windowSize: number;
  readonly attributes: Attributes;
  /** What the input shows while nothing is typed. */
  readonly text?: string;
  /** Shows in an open list that has no options. */
  readonly status?: string;
  /** What is typed is dropped when this changes. */
  readonly stateKey?: object;
  /** The input and the list must have the same parent. */
  render(input: TemplateResult, list: TemplateResult): TemplateResult;
  renderOption(option: T, index: number, id: string): { content: unknown; attributes?: Attributes; isChosen?: boolean };
  ignoresKey(event: KeyboardEvent): boolean;
  /** The user has typed, or asks for the list by the step of an arrow key or by 0. */
  open(by: number | 'typed'): void;
  leave(): void;
  take(option: T): void;
  /** The user has finished without taking an option. */
  settle(): void;
}

type Configure<T> = (box: Autocomplete<T>) => Config<T>;

/** How near to an end of the list, in pixels, scrolling brings the next options. */
const NEAR = 80;

export const keepFocus = (event: Event): void => event.preventDefault();

/** The ARIA combobox pattern: an input, its pop-up list and their keys. */
class Autocomplete<T> extends AsyncDirective {
  readonly list = new OptionList<T>(() => this.#rerender());
  readonly input = createRef<HTMLInputElement>();
  config!: Config<T>;
  /** What is typed and not yet taken. */
  typed: string | undefined;
  /** Why that was not taken. */
  refusal: string | undefined;
  #configure!: Configure<T>;
  #isScrolled = false;
  #stopPlacing: (() => void) | undefined;

  override render(configure: Configure<T>): TemplateResult {
    const { list } = this;
    const config = configure(this);
    const { view, id, label, text = '', attributes, status } = config;
    if (config.stateKey !== this.config?.stateKey) this.typed = undefined;
    [this.#configure, this.config, list.windowSize] = [configure, config, config.windowSize];
    const isEmpty = list.options.length === 0;
    const aria = {
      'aria-expanded': String(!isEmpty),
      'aria-controls': `${id}-o`,
      'aria-activedescendant': list.active >= 0 && `${id}-o${list.active}`,
    };
    const input = html`<input
      type="text"
      role="combobox"
      aria-autocomplete="list"
      spellcheck="false"
      ${ref(this.input)}
      ${spread({ autocomplete: 'off', ...aria, ...attributes }, { text: this.typed ?? text })}
      @input=${() => this.#onInput()}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      @click=${() => (config.isDropdown && list.isUsable) || config.open(0)}
      @blur=${() => config.leave()}
    />`;
    const popup = html`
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
    if (list.isOpen || config.isDropdown) view.adoptStyles(listStyles);
    return config.render(input, popup);
  }

  protected override disconnected(): void {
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
        @click=${() => this.config.take(option)}
      >${content}</div>
    `;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.input.value?.parentElement?.querySelector<HTMLElement>(selector);
  }

  #rerender(): void {
    if (this.isConnected) this.setValue(this.render(this.#configure));
    const popup = this.#find('.sf-popup');
    const { isOpen } = this.list;
    // jsdom and happy-dom have no popovers, and no layout to place one in.
    if (!popup?.togglePopover) return this.#place(false);
    if (popup.matches(':popover-open') !== isOpen) {
      popup.togglePopover(isOpen);
      this.#place(isOpen);
    }
  }

  #place(isShown: boolean): void {
    this.#stopPlacing?.();
    this.#stopPlacing = isShown ? keepListPlaced(this.input.value!) : undefined;
  }

  showActive(): void {
    const active = this.#find('.sf-active');
    this.#isScrolled ||= !!active;
    if (active) active.scrollIntoView?.({ block: 'nearest' });
    // Scrolling forces a layout, so only a list that has moved is scrolled back.
    else if (this.#isScrolled) this.#find('[role="listbox"]')?.scrollTo?.(0, 0);
  }

  #onInput(): void {
    this.typed = this.input.value!.value;
    this.config.open('typed');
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
    if (key === 'Tab' && isDropdown && active) return config.take(active);
    if (by && list.isUsable) {
      if (isAlt && by < 0) list.close();
      else list.step(by, isDropdown);
      this.showActive();
    } else if (by === 1 || (by === -1 && isDropdown)) {
      config.open(isAlt ? 0 : by);
    } else if (key === 'Enter' && (isInUse || !isDropdown)) {
      const isSole = isDropdown && !!this.typed && list.status === 'found' && list.options.length === 1;
      if (active || isSole) config.take(active ?? list.options[0]!);
      else config.settle();
    } else if (key === 'Escape' && isInUse) {
      if (!list.isOpen) this.typed = this.refusal = undefined;
      list.close();
      // A dialog around the form stays open.
      event.stopPropagation();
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

/** `configure` runs at each render, with the state that lasts between them. */
export const autocomplete = directive(Autocomplete) as <T>(configure: Configure<T>) => DirectiveResult;
