import { namedChoice, str } from '#model';
import { html, nothing } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import type { WidgetChoice, WidgetProps } from '../../contract/widget.js';
import { icon } from '../../dom/icon-button.js';
import { autocomplete, keepFocus } from './autocomplete.js';
import type { OptionList, Search } from './option-list.js';

/** What a search box asks of the widget that it is in. */
export interface Picking {
  /** What the input shows while nothing new is typed. */
  readonly text: string;
  readonly search: Search<WidgetChoice>;
  take(choice: WidgetChoice): void;
  /** The user has finished with a text for which they took no option. */
  settle(text: string): void;
}

function statusOf({ status, options }: OptionList<WidgetChoice>, { view }: WidgetProps): string {
  const { msg } = view.form.i18n;
  if (status === 'closed') return '';
  if (status === 'searching') return msg('Searching…', { id: 'searching' });
  if (status === 'failed') return msg('The options could not be loaded', { id: 'searchFailed' });
  if (options.length === 0) return msg('Nothing matches', { id: 'noMatches' });
  return msg(str`${options.length} {one:option|other:options}`, { id: 'optionCount' });
}

/** A combobox for a field's choices, which are filtered by typing and of which none is selected unasked. */
export function searchBox(props: WidgetProps, picking: Picking): DirectiveResult {
  const { view, field, id, label, placeholder, readOnly, disabled } = props;
  return autocomplete<WidgetChoice>((box) => {
    const { list } = box;
    const status = statusOf(list, props);
    const press = () => {
      box.input.value!.focus();
      if (list.isOpen) list.close();
      else box.config.open(0);
    };
    const name = view.form.i18n.msg('Show options', { id: 'showOptions' });
    const toggle = html`
      <button type="button" part="show-options" tabindex="-1" aria-label=${name} ?disabled=${disabled} @mousedown=${keepFocus} @click=${press}>
        ${icon('M4 6l4 4 4-4')}
      </button>
    `;
    return {
      view,
      id,
      label,
      status,
      isDropdown: true,
      pageSize: 10,
      windowSize: 24,
      text: picking.text,
      stateKey: field.stateKey,
      attributes: { dir: 'auto', readonly: readOnly, placeholder, ...props.attributes },
      render: (input, popup) => html`
        <div class="sf-box sf-inset">
          ${input} ${readOnly ? nothing : toggle} ${popup}
          <span class="sf-quiet" role="status">${status}</span>
        </div>
      `,
      renderOption: ({ label, lang, selected, disabled, description }, index, id) => ({
        content: html`${label}${description && html`<div class="sf-detail" id="${id}d" lang=${description.lang ?? nothing}>${description.text}</div>`}`,
        isChosen: selected,
        attributes: {
          lang,
          'aria-disabled': disabled && 'true',
          'aria-posinset': String(index + 1),
          'aria-setsize': String(list.options.length),
          'aria-label': description && label,
          'aria-describedby': description && `${id}d`,
        },
      }),
      ignoresKey: () => readOnly,
      open(by) {
        if (by === 'typed') return void list.open(picking.search, box.typed!).then(() => box.showActive());
        if (readOnly) return;
        const isQuery = field.unreadable || (field.search && !field.choices && field.edited && field.text);
        const query = box.typed ?? (isQuery ? field.text : undefined);
        // What is typed next starts a new search.
        if (query === undefined) box.input.value!.select();
        const isCurrent = (choice: WidgetChoice) => field.kind !== 'checkboxes' && choice.selected;
        void list.open(picking.search, query ?? '', isCurrent).then(() => {
          if (by && list.active < 0) list.step(by, true);
          box.showActive();
        });
      },
      leave() {
        // When the window loses the focus the input keeps it, and the user has not finished.
        const input = box.input.value;
        if (input && (input.getRootNode() as Document).activeElement === input && !input.ownerDocument.hasFocus())
          return;
        view.afterPress(() => box.isConnected && box.config.settle());
      },
      take(choice) {
        if (choice.disabled) return;
        box.typed = undefined;
        picking.take(choice);
        list.close();
      },
      settle() {
        const query = box.typed;
        const named = query?.trim() && namedChoice(list.options, query);
        box.typed = undefined;
        if (named && !named.selected) picking.take(named);
        else if (query !== undefined && (!named || field.unreadable)) picking.settle(query);
        list.close();
      },
    };
  });
}
