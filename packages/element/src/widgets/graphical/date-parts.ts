import { css, html, type TemplateResult } from 'lit';
import type { WidgetProps } from '../../contract/widget.js';
import { spread } from '../../dom/spread.js';
import { datePartsOf, joinDate, splitDate, type DatePart } from './date-text.js';

export const styles = css`
  .sf .sf-parts {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 0.75rem;
  }
  .sf-parts > label {
    display: grid;
    gap: 0.125rem;
    font-size: inherit;
    font-weight: 400;
  }
  .sf .sf-parts input {
    width: 4em;
  }
  .sf .sf-parts .sf-year > input {
    width: 5.5em;
  }
`;

/** What was typed, such as 3 for the month 03, for as long as the field has the text that came of it. */
const typed = new WeakMap<object, { text: string; parts: Record<string, string | undefined> }>();

/** Three inputs for a date that one knows by heart, which is quicker typed than picked from a calendar. */
export function dateParts({ field, view, attributes, text, readOnly, id, options }: WidgetProps): TemplateResult {
  const { msg, tag } = view.form.i18n;
  const names = {
    day: msg('Day', { id: 'day' }),
    month: msg('Month', { id: 'month' }),
    year: msg('Year', { id: 'year' }),
  };
  const order = datePartsOf(tag);
  const last = typed.get(field.stateKey);
  const texts = last?.text === text ? last.parts : splitDate(text);
  const oninput = ({ target }: Event) => {
    const parts = [...(target as Element).closest('.sf-parts')!.querySelectorAll('input')].map(({ value }) => value);
    const [joined, isPartial] = joinDate(tag, parts);
    typed.set(field.stateKey, {
      text: joined,
      parts: Object.fromEntries(order.map((part, index) => [part, parts[index]])),
    });
    field.setText(joined, isPartial);
  };
  const renderPart = (part: DatePart, index: number) => {
    const own = {
      ...attributes,
      id: index ? `${id}-${part}` : id,
      'aria-labelledby': false,
      inputmode: 'numeric',
      autocomplete: options.autocomplete === 'bday' ? `bday-${part}` : 'off',
      autofocus: !index && attributes.autofocus,
      readonly: readOnly,
    };
    return html`<label class="sf-${part}"><span class="sf-hint">${names[part]}</span><input type="text" ${spread(own, { text: texts[part], oninput })} /></label>`;
  };
  view.adoptStyles(styles);
  return html`<div class="sf-parts">${order.map(renderPart)}</div>`;
}
