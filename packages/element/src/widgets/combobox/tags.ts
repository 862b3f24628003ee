import { css, html, nothing, type TemplateResult } from 'lit';
import { matchChoices, namedChoice, str, type Json } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { CROSS, iconButton } from '../../dom/icon-button.js';
import { spread } from '../../dom/spread.js';
import { searchBox } from './search-box.js';

const styles = css`
  .sf .sf-whole {
    display: block;
  }
  .sf .sf-tag-list {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    margin: 0 0 0.375rem;
    padding: 0;
    list-style: none;
  }
  .sf [part~='tag'] {
    display: flex;
    align-items: center;
    min-height: 1.75rem;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_rule, #8883);
  }
  .sf [part~='tag'] > bdi {
    padding-inline: 0.5rem;
  }
  .sf .sf-tag-list button[part] {
    min-width: 1.75rem;
    min-height: 1.75rem;
    margin-inline-start: -0.25rem;
    padding: 0;
  }
`;

type Tag = readonly [label: string, remove: () => void];

function renderTags(
  { field, view, readOnly, disabled }: WidgetProps,
  tags: readonly Tag[],
  box: unknown,
): TemplateResult {
  const renderTag = ([name, remove]: Tag) => {
    const press = () => {
      if (!view.takePress()) return;
      remove();
      view.focus(field);
    };
    const button = iconButton(
      'clear',
      view.form.i18n.msg(str`Remove ${name}`, { id: 'remove' }),
      CROSS,
      disabled,
      press,
    );
    return html`<li part="tag"><bdi>${name}</bdi>${readOnly ? nothing : button}</li>`;
  };
  const onKey = ({ key, repeat, target }: KeyboardEvent) => {
    const isEmpty = target instanceof HTMLInputElement && !target.value;
    if (key === 'Backspace' && isEmpty && !repeat && !readOnly) tags.at(-1)?.[1]();
  };
  return html`
    <div class="sf-box sf-whole" @keydown=${onKey}>
      <div aria-live="polite">${tags.length > 0 ? html`<ul class="sf-tag-list">${tags.map(renderTag)}</ul>` : nothing}</div>
      ${box}
    </div>
  `;
}

function chosenTags(props: WidgetProps): TemplateResult {
  const { field, choices = [], value, text, setValue } = props;
  const tags = choices.filter(({ selected }) => selected).map(({ label, choose }): Tag => [label, () => choose(false)]);
  const box = searchBox(props, {
    text: field.unreadable ? text : '',
    search: (query) => matchChoices(choices, query),
    take: (choice) => choice.choose(!choice.selected),
    settle(typed) {
      if (!typed.trim()) return setValue(value);
      const named = namedChoice(choices, typed);
      if (named) named.choose();
      else field.refuseText(typed);
    },
  });
  return renderTags(props, tags, box);
}

function typedTags(props: WidgetProps): TemplateResult {
  const { field, view, schema, placeholder, readOnly, setValue } = props;
  const items = (): Json[] => {
    const { value } = field.current;
    return Array.isArray(value) ? value : [];
  };
  const tags = items().map((item, index): Tag => [
    typeof item === 'string' && item.trim() ? item : JSON.stringify(item),
    () => setValue(items().toSpliced(index, 1)),
  ]);
  const add = (box: HTMLInputElement, text = box.value) => {
    const typed = text
      .split(/[\r\n]+/)
      .map((tag) => tag.trim())
      .filter(Boolean);
    const added = schema.uniqueItems === true ? [...new Set(typed)].filter((tag) => !items().includes(tag)) : typed;
    box.value = '';
    if (typed.length > 0) setValue([...items(), ...added]);
  };
  const onKey = (event: KeyboardEvent) => {
    const box = event.target as HTMLInputElement;
    if (event.key !== 'Enter' || event.isComposing || !box.value) return;
    event.preventDefault();
    add(box);
  };
  const onLeave = ({ target }: Event) =>
    view.afterPress(() => {
      add(target as HTMLInputElement);
      field.leave(true);
    });
  const onPaste = (event: ClipboardEvent) => {
    const box = event.target as HTMLInputElement;
    const pasted = event.clipboardData!.getData('text');
    if (readOnly || !/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    add(box, box.value.slice(0, box.selectionStart!) + pasted + box.value.slice(box.selectionEnd!));
  };
  const attributes = {
    ...props.attributes,
    readonly: readOnly,
    placeholder: placeholder ?? (!readOnly && view.form.i18n.msg('Type, then press Enter', { id: 'tagPrompt' })),
  };
  const box = html`
    <input dir="auto" enterkeyhint="enter" ${spread(attributes)}
      @keydown=${onKey}
      @paste=${onPaste}
      @change=${onLeave}
    />
  `;
  return renderTags(props, tags, box);
}

/** Several of many choices, or any number of short texts. */
export function tags(props: WidgetProps): unknown {
  props.view.adoptStyles(styles);
  return props.field.kind === 'list' ? typedTags(props) : chosenTags(props);
}
