import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { repeat } from 'lit/directives/repeat.js';
import { str } from '#model';
import type { WidgetChoice, WidgetProps } from '../../contract/widget.js';
import { icon } from '../../dom/icon-button.js';
import { syncText } from '../../dom/sync-text.js';
import { listStyles } from './list-styles.js';
import { namedChoice } from './match-choices.js';
import { OptionList, type Search } from './option-list.js';
import { keepListPlaced } from './place-list.js';

/** What a search box asks of the widget that it is in. */
export interface Picking {
  /** What the input shows while nothing new is typed. */
  readonly text: string;
  readonly search: Search;
  take(choice: WidgetChoice): void;
  /** The user has finished with a text for which they took no option. */
  settle(text: string): void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** How near to an end of the list, in pixels, scrolling brings the next options. */
const NEAR = 80;

const keepFocus = (event: Event) => event.preventDefault();

/** The ARIA combobox pattern, with a list that is filtered by typing and in which nothing is selected unasked. */
class SearchBox extends AsyncDirective {
  #props!: WidgetProps;
  #picking!: Picking;
  /** What is typed and not yet settled. */
  #query: string | undefined;
  /** The state of the field when that was typed. A load replaces it. */
  #typedIn: object | undefined;
  #isScrolled = false;
  #stopPlacing: (() => void) | undefined;
  readonly #list = new OptionList(() => this.#rerender());

  override render(props: WidgetProps, picking: Picking): TemplateResult {
    this.#props = props;
    this.#picking = picking;
    const { view, field, id, label, placeholder, readOnly } = props;
    const list = this.#list;
    if (this.#typedIn !== field.stateKey) this.#query = undefined;
    const isExpanded = list.options.length > 0;
    const attributes = {
      readonly: readOnly,
      autocomplete: 'off',
      placeholder,
      ...props.attributes,
      'aria-expanded': String(isExpanded),
      'aria-controls': `${id}-o`,
      'aria-activedescendant': list.active >= 0 && `${id}-o${list.active}`,
    };
    const status = this.#status();
    view.adoptStyles(listStyles);
    return html`
      <div class="sf-box sf-inset">
        <input
          type="text"
          role="combobox"
          aria-autocomplete="list"
          spellcheck="false"
          dir="auto"
          ${syncText(this.#query ?? picking.text, attributes)}
          @input=${(event: Event) => this.#onInput(event)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
          @click=${() => (list.isOpen && list.status !== 'failed') || this.#browse()}
          @blur=${() => this.#onBlur()}
        />
        ${readOnly ? nothing : this.#renderToggle()}
        <div class="sf-popup" part="list" popover="manual" @mousedown=${keepFocus}>
          <div
            role="listbox"
            id="${id}-o"
            tabindex="-1"
            aria-label=${label}
            ?hidden=${!isExpanded}
            @scroll=${(event: Event) => this.#onScroll(event.target as HTMLElement)}
          >
            ${repeat(
              list.rendered,
              (_, index) => list.start + index,
              (choice, index) => this.#renderOption(choice, list.start + index),
            )}
          </div>
          ${list.isOpen && !isExpanded ? html`<p class="sf-hint">${status}</p>` : nothing}
        </div>
        <span class="sf-quiet" role="status">${status}</span>
      </div>
    `;
  }

  protected override disconnected(): void {
    this.#stopPlacing?.();
    // Not in the middle of the update that removes or moves the field.
    if (this.#list.isOpen) queueMicrotask(() => this.#list.close());
  }

  #status(): string {
    const { msg } = this.#props.view.form.i18n;
    const { status, options } = this.#list;
    if (status === 'closed') return '';
    if (status === 'searching') return msg('Searching…', { id: 'searching' });
    if (status === 'failed') return msg('The options could not be loaded', { id: 'searchFailed' });
    if (options.length === 0) return msg('Nothing matches', { id: 'noMatches' });
    return msg(str`${options.length} {one:option|other:options}`, { id: 'optionCount' });
  }

  #renderToggle(): TemplateResult {
    const { view, disabled } = this.#props;
    const name = view.form.i18n.msg('Show options', { id: 'showOptions' });
    const press = () => {
      this.#find('input')!.focus();
      if (this.#list.isOpen) this.#list.close();
      else this.#browse();
    };
    return html`
      <button type="button" part="show-options" tabindex="-1" aria-label=${name} ?disabled=${disabled} @mousedown=${keepFocus} @click=${press}>
        ${icon('M4 6l4 4 4-4')}
      </button>
    `;
  }

  #renderOption(choice: WidgetChoice, index: number): TemplateResult {
    const { id } = this.#props;
    const { label, lang, selected, description } = choice;
    const isActive = index === this.#list.active;
    return html`
      <div
        role="option"
        part="option"
        id="${id}-o${index}"
        class="${isActive ? 'sf-active' : ''} ${selected ? 'sf-chosen' : ''}"
        lang=${lang ?? nothing}
        aria-selected=${isActive}
        aria-disabled=${choice.disabled ? 'true' : nothing}
        aria-posinset=${index + 1}
        aria-setsize=${this.#list.options.length}
        @click=${() => this.#take(choice)}
        aria-label=${description ? label : nothing}
        aria-describedby=${description ? `${id}-o${index}d` : nothing}
      >${label}${description && html`<div class="sf-detail" id="${id}-o${index}d" lang=${description.lang ?? nothing}>${description.text}</div>`}</div>
    `;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.#props.view.elementOf(this.#props.field)?.querySelector<HTMLElement>(`.sf-inset ${selector}`);
  }

  #rerender(): void {
    if (!this.isConnected) return;
    this.setValue(this.render(this.#props, this.#picking));
    const popup = this.#find('.sf-popup');
    const { isOpen } = this.#list;
    if (!popup || popup.matches(':popover-open') === isOpen) return;
    this.#stopPlacing?.();
    popup.togglePopover(isOpen);
    this.#stopPlacing = isOpen ? keepListPlaced(this.#find('input')!) : undefined;
  }

  #showActive(): void {
    const active = this.#find('.sf-active');
    this.#isScrolled ||= !!active;
    if (active) active.scrollIntoView({ block: 'nearest' });
    // Scrolling forces a layout, so only a list that has moved is scrolled back.
    else if (this.#isScrolled) this.#find('[role="listbox"]')?.scrollTo(0, 0);
  }

  /** Opens the list without a new query: at the chosen option, else `by` a step. */
  #browse(by = 0): void {
    const { field, readOnly } = this.#props;
    if (readOnly) return;
    const query =
      this.#query ??
      (field.unreadable || (field.search && !field.choices && field.edited && field.text) ? field.text : undefined);
    // What is typed next starts a new search.
    if (query === undefined) (this.#find('input') as HTMLInputElement).select();
    const isCurrent = (choice: WidgetChoice) => field.kind !== 'checkboxes' && choice.selected;
    void this.#list.open(this.#picking.search, query ?? '', isCurrent).then(() => {
      if (by && this.#list.active < 0) this.#list.step(by);
      this.#showActive();
    });
  }

  #onInput({ target }: Event): void {
    this.#query = (target as HTMLInputElement).value;
    this.#typedIn = this.#props.field.stateKey;
    void this.#list.open(this.#picking.search, this.#query).then(() => this.#showActive());
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const list = this.#list;
    const active = list.options[list.active];
    const by = STEPS[key];
    if (event.isComposing || this.#props.readOnly) return;
    if (key === 'Tab') return active && this.#take(active);
    if (by && list.isOpen && list.status !== 'failed') {
      if (altKey && by < 0) list.close();
      else list.step(by);
      this.#showActive();
    } else if (by && Math.abs(by) === 1) {
      this.#browse(altKey ? 0 : by);
    } else if (key === 'Enter' && (list.isOpen || this.#query !== undefined)) {
      const sole = list.status === 'found' && list.options.length === 1 && !!this.#query && list.options[0];
      const choice = active ?? sole;
      if (choice) this.#take(choice);
      else this.#settle();
    } else if (key === 'Escape' && (list.isOpen || this.#query !== undefined)) {
      if (!list.isOpen) this.#query = undefined;
      list.close();
      // A dialog around the form stays open.
      event.stopPropagation();
    } else {
      return;
    }
    event.preventDefault();
  }

  #onBlur(): void {
    // When the window loses the focus the input keeps it, and the user has not finished.
    const box = this.#find('input');
    if (box && (box.getRootNode() as Document).activeElement === box && !box.ownerDocument.hasFocus()) return;
    this.#props.view.afterPress(() => this.isConnected && this.#settle());
  }

  /** Keeps what is in sight in its place, while options come and go around it. */
  #onScroll(listbox: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight, firstElementChild, lastElementChild } = listbox;
    this.#isScrolled = scrollTop > 0;
    const direction = scrollTop < NEAR ? -1 : scrollHeight - clientHeight - scrollTop < NEAR ? 1 : 0;
    const anchor = (direction < 0 ? firstElementChild : lastElementChild) as HTMLElement | null;
    if (!direction || !anchor) return;
    const { offsetTop } = anchor;
    this.#list.slide(direction);
    if (anchor.offsetTop !== offsetTop) listbox.scrollTop = scrollTop + anchor.offsetTop - offsetTop;
  }

  #take(choice: WidgetChoice): void {
    if (choice.disabled) return;
    this.#query = undefined;
    this.#picking.take(choice);
    this.#list.close();
  }

  #settle(): void {
    const query = this.#query;
    const named = query?.trim() && namedChoice(this.#list.options, query);
    this.#query = undefined;
    if (named && !named.selected) this.#picking.take(named);
    else if (query !== undefined && (!named || this.#props.field.unreadable)) this.#picking.settle(query);
    this.#list.close();
  }
}

export const searchBox = directive(SearchBox);
