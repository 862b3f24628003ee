import { html, nothing, type TemplateResult } from 'lit';
import { str } from '#model';
import type { WidgetProps } from '../contract/widget.js';
import { CROSS, iconButton } from '../dom/icon-button.js';

/** Adds the way back to no answer to a control that has none of its own. */
export function withClearButton(
  { field, view, label, value, required, disabled, readOnly, setValue }: WidgetProps,
  control: unknown,
): TemplateResult {
  const clear = () => {
    setValue(undefined);
    view.focus(field);
  };
  const canClear = !readOnly && (!required || field.nullable) && (value ?? null) !== null;
  const name = view.form.i18n.msg(str`Clear ${label}`, { id: 'clear' });
  return html`<div class="sf-box">${control}${canClear ? iconButton('clear', name, CROSS, disabled, clear) : nothing}</div>`;
}
