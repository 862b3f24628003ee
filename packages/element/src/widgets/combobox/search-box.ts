import { str } from '#model';
import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { WidgetChoice, WidgetProps } from '../../contract/widget.js';
import { icon } from '../../dom/icon-button.js';
import { ComboboxController, keepFocus } from './combobox-controller.js';
import { namedChoice } from './match-choices.js';
import type { Search } from './option-list.js';

/** What a search box asks of the widget that it is in. */
export interface Picking {
  /** What the input shows while nothing new is typed. */
  readonly text: string;
  readonly search: Search<WidgetChoice>;
  take(choice: WidgetChoice): void;
  /** The user has finished with a text for which they took no option. */
  settle(text: string): void;
}

/** A combobox for a field's choices, which are filtered by typing and of which none is selected unasked. */
class SearchBox extends AsyncDirective {
  #props!: WidgetProps;
  #picking!: Picking;
  /** The state of the field when the user typed. A load replaces it. */
  #typedIn: object | undefined;
  readonly #box: ComboboxController<WidgetChoice> = new ComboboxController({
    isDropdown: true,
    pageSize: 10,
    windowSize: 24,
    ignoresKey: () => this.#props.readOnly,
    rerender: () => this.isConnected && this.setValue(this.render(this.#props, this.#picking)),
    renderOption: ({ label, lang, selected, disabled, description }, index, id) => ({
      content: html`${label}${description && html`<div class="sf-detail" id="${id}d" lang=${description.lang ?? nothing}>${description.text}</div>`}`,
      isChosen: selected,
      attributes: {
        lang,
        'aria-disabled': disabled && 'true',
        'aria-posinset': String(index + 1),
        'aria-setsize': String(this.#box.list.options.length),
        'aria-label': description && label,
        'aria-describedby': description && `${id}d`,
      },
    }),
    onType: (text) => {
      this.#typedIn = this.#props.field.stateKey;
      this.#box.open(this.#picking.search, text);
    },
    onBrowse: (by) => this.#browse(by),
    onBlur: () => this.#onBlur(),
    onTake: (choice) => this.#take(choice),
    onEnter: () => {
      const { list, typed } = this.#box;
      if (typed && list.status === 'found' && list.options.length === 1) this.#take(list.options[0]!);
      else this.#settle();
    },
  });

  override render(props: WidgetProps, picking: Picking): TemplateResult {
    this.#props = props;
    this.#picking = picking;
    const { view, field, id, label, placeholder, readOnly } = props;
    if (this.#typedIn !== field.stateKey) this.#box.typed = undefined;
    const status = this.#status();
    return html`
      <div class="sf-box sf-inset">
        ${this.#box.renderInput(id, picking.text, { dir: 'auto', readonly: readOnly, placeholder, ...props.attributes })}
        ${readOnly ? nothing : this.#renderToggle()}
        ${this.#box.renderList(view, id, label, status)}
        <span class="sf-quiet" role="status">${status}</span>
      </div>
    `;
  }

  protected override disconnected(): void {
    this.#box.disconnect();
  }

  #status(): string {
    const { msg } = this.#props.view.form.i18n;
    const { status, options } = this.#box.list;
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
      this.#box.input!.focus();
      if (this.#box.list.isOpen) this.#box.list.close();
      else this.#browse();
    };
    return html`
      <button type="button" part="show-options" tabindex="-1" aria-label=${name} ?disabled=${disabled} @mousedown=${keepFocus} @click=${press}>
        ${icon('M4 6l4 4 4-4')}
      </button>
    `;
  }

  /** Opens the list without a new query: at the chosen option, else `by` a step. */
  #browse(by = 0): void {
    const { field, readOnly } = this.#props;
    if (readOnly) return;
    const query =
      this.#box.typed ??
      (field.unreadable || (field.search && !field.choices && field.edited && field.text) ? field.text : undefined);
    // What is typed next starts a new search.
    if (query === undefined) this.#box.input!.select();
    const isCurrent = (choice: WidgetChoice) => field.kind !== 'checkboxes' && choice.selected;
    const { list } = this.#box;
    this.#box.open(this.#picking.search, query ?? '', isCurrent, () => by && list.active < 0 && list.step(by));
  }

  #onBlur(): void {
    // When the window loses the focus the input keeps it, and the user has not finished.
    const box = this.#box.input;
    if (box && (box.getRootNode() as Document).activeElement === box && !box.ownerDocument.hasFocus()) return;
    this.#props.view.afterPress(() => this.isConnected && this.#settle());
  }

  #take(choice: WidgetChoice): void {
    if (choice.disabled) return;
    this.#box.typed = undefined;
    this.#picking.take(choice);
    this.#box.list.close();
  }

  #settle(): void {
    const query = this.#box.typed;
    const named = query?.trim() && namedChoice(this.#box.list.options, query);
    this.#box.typed = undefined;
    if (named && !named.selected) this.#picking.take(named);
    else if (query !== undefined && (!named || this.#props.field.unreadable)) this.#picking.settle(query);
    this.#box.list.close();
  }
}

export const searchBox = directive(SearchBox);
