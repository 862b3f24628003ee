import { html } from 'lit';
import { markedLabel, marksOf, unitsOf } from '#model';
import type { FrameProps, Templates } from '../contract/template.js';
import { hasRowTools } from '../renderer/look-up.js';
import { rowTools } from './row-tools.js';
import { unitStyles } from './styles/units.js';

/** Adds to a field's parts what few forms have: the tools of a row, the mark of an optional field, and units. */
export function frame(props: FrameProps, template: Templates['row']): unknown {
  const { field, buttons } = props;
  return template({
    ...props,
    ...(hasRowTools(field) && { buttons: html`<div class="sf-buttons">${rowTools(props)}${buttons}</div>` }),
    ...(marksOf(field) === 'optional' && { required: false, label: markedLabel(field, props.view.form.i18n) }),
    control: props.control && withUnits(props),
  });
}

function withUnits({ field, view, control }: FrameProps): unknown {
  const [prefix, suffix] = unitsOf(view.form.i18n, field.options);
  if (!(prefix ?? suffix)) return control;
  const unit = (text: string | undefined) => text && html`<span class="sf-unit"><bdi>${text}</bdi></span>`;
  view.adoptStyles(unitStyles);
  return html`<div class="sf-box sf-units">${unit(prefix)}${control}${unit(suffix)}</div>`;
}
