import { html } from 'lit';
import { str, unitsOf, type FormField } from '#model';
import type { FrameProps, Templates } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import { hasRowTools, marksOf } from '../renderer/look-up.js';
import { rowTools } from './row-tools.js';
import { unitStyles } from './styles/units.js';

/** Adds to a field's parts what few forms have: the tools of a row, the mark of an optional field, and units. */
export function frame(props: FrameProps, template: Templates['row']): unknown {
  const { field, buttons } = props;
  return template({
    ...props,
    ...(hasRowTools(field) && { buttons: html`<div class="sf-buttons">${rowTools(props)}${buttons}</div>` }),
    ...(marksOf(field) === 'optional' && { required: false, label: markedLabel(field, props.view) }),
    control: props.control && withUnits(props),
  });
}

/** A checkbox is answered either way, and a group says nothing that its fields do not. */
export function markedLabel(field: FormField, view: FormView): string {
  const { role, kind, control, readOnly, required, label, parent, name } = field;
  const isAsked = role === 'property' && !readOnly && kind !== 'boolean' && (control ?? kind === 'list');
  // It would lose its mark as soon as its optional group had an answer.
  const isRequiredThen = [parent?.schema.required].flat().includes(name as string);
  const isMarked = marksOf(field) === 'optional' && isAsked && !required && !isRequiredThen;
  return isMarked ? view.form.i18n.msg(str`${label} (optional)`, { id: 'optional' }) : label;
}

function withUnits({ field, view, control }: FrameProps): unknown {
  const [prefix, suffix] = unitsOf(view.form.i18n, field.options);
  if (!(prefix ?? suffix)) return control;
  const unit = (text: string | undefined) => text && html`<span class="sf-unit"><bdi>${text}</bdi></span>`;
  view.adoptStyles(unitStyles);
  return html`<div class="sf-box sf-units">${unit(prefix)}${control}${unit(suffix)}</div>`;
}
