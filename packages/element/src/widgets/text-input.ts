import { html, type TemplateResult } from 'lit';
import type { FormField } from '#model';
import type { BuiltInWidget, WidgetProps, WidgetTemplate } from '../contract/widget.js';
import { spread, type Attributes, type Properties } from '../dom/spread.js';
import { withSuggestions } from '../dom/with-suggestions.js';
import { renderedTexts } from '../dom/write-text.js';

/** The handler for an input's `input` and `change` events. */
export function sendText(field: FormField): (event: Event) => void {
  return ({ type, target }) => {
    const { value, validity } = target as HTMLInputElement;
    // Some password managers send only a change event. So does an input that a load takes away, with its old text.
    if (type !== 'change' || value !== renderedTexts.get(target!)) field.setText(value, validity.badInput);
  };
}

/** Puts a text in place of an input's selection, and the caret after it. */
function insert({ field, view }: Pick<WidgetProps, 'field' | 'view'>, input: HTMLInputElement, text: string): void {
  const { value, selectionStart, selectionEnd } = input;
  // A date control tells of no selection: the text replaces all that it holds.
  const before = value.slice(0, selectionStart ?? 0) + text.replace(/\r\n?/g, '\n');
  field.paste(before + value.slice(selectionEnd ?? value.length));
  const goOn = () => {
    view.focus(field);
    view
      .elementOf(field)
      ?.querySelector<HTMLInputElement>('[part~="control"]')
      ?.setSelectionRange(before.length, before.length);
  };
  // Line breaks turn the input into a text area.
  if (!input.isConnected) return goOn();
  // What is no date turns a date control into a text input, once the reader has loaded. In WebKit that drops the focus.
  const hasFocus = () => input.matches(':focus') || document.activeElement === document.body;
  if (selectionStart === null) void view.form.ready.then(() => input.type === 'text' && hasFocus() && goOn());
}

/** One line of text. A number is text too: `type="number"` hides what it cannot read, and changes on a scroll. */
export function textInput(props: WidgetProps, own?: Attributes, ownHandlers?: Properties): TemplateResult {
  const { field, view, id, text, placeholder, readOnly } = props;
  const { suggestions } = field;
  const oninput = sendText(field);

  // A date control ignores a paste, and any other input drops its line breaks and keeps the spaces around an address.
  function onpaste(this: GlobalEventHandlers, event: ClipboardEvent | DragEvent): void {
    const input = this as HTMLInputElement;
    const pasted = ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer!).getData('text');
    const trimmed = pasted.trim();
    const isLost = input.selectionStart === null || /[\r\n]/.test(trimmed) || (field.format && trimmed !== pasted);
    if (field.readOnly || !trimmed || !isLost) return;
    event.preventDefault();
    insert({ field, view }, input, pasted);
  }
  const onkeydown = (event: KeyboardEvent) => {
    const isFreeText = field.widget === 'text' && field.kind === 'text' && !field.format && !field.options.inputType;
    if (event.key !== 'Enter' || !event.shiftKey || event.isComposing || !isFreeText || field.readOnly) return;
    event.preventDefault();
    insert({ field, view }, event.target as HTMLInputElement, '\n');
  };

  const attributes = {
    type: 'text',
    dir: 'auto',
    readonly: readOnly,
    placeholder,
    list: suggestions[0] && `${id}-s`,
    ...own,
    ...props.attributes,
  };
  const properties = { text, oninput, onchange: oninput, onpaste, ondrop: onpaste, onkeydown, ...ownHandlers };
  const input = html`<input ${spread(attributes, properties)} />`;
  return withSuggestions(input, `${id}-s`, suggestions);
}

/** A widget for a way to read text. The form says which one the present value allows, as the field's `control`. */
export function textWidget(
  name: string,
  render: WidgetTemplate,
  kinds: BuiltInWidget['kinds'] = ['text'],
): BuiltInWidget {
  return { kinds, instead: ({ control }) => control !== name && control, render };
}
