import { html, nothing, type TemplateResult } from 'lit';
import type { Attributes, FormField, Variants } from '#model';
import type { FrameProps } from '../contract/template.js';
import type { WidgetTemplate } from '../contract/widget.js';
import { renderDescription } from '../templates/description.js';
import { looksRequired } from '../templates/frame.js';
import { renderNameInput } from '../templates/name-input.js';
import { WIDGETS } from '../widgets/widgets.js';
import { addButton, leaveEmptyButton, rowButtons } from './buttons.js';
import type { Look } from './look-up.js';
import type { TemplateContext } from './render-context.js';
import { widgetProps } from './widget-props.js';

/** Renders the parts of a field, for its template to place. */
export function frameProps(field: FormField, look: Look, context: TemplateContext, wrapper: HTMLElement): FrameProps {
  const { view, place } = context;
  const { id, texts, entryName, variants, attributes } = field;
  const help = renderHelp(field, attributes.help.id!, context);
  const describedBy = attributes.group['aria-describedby'];
  const { grouped, hasWidget } = look;
  const control = hasWidget ? renderControl(field, look, context, wrapper) : undefined;
  const proposals = context.records?.proposals(field, view, id, hasWidget);
  return {
    field,
    view,
    wrapper,
    id,
    pointer: field.pointer,
    label: field.label,
    required: looksRequired(field),
    grouped,
    describedBy,
    control,
    children: !control && field.children[0] ? place(field.children) : undefined,
    nameInput: entryName && renderNameInput(field, view, attributes.entryName),
    pickers:
      variants[0] && variants.map((picker, index) => renderPicker(field, picker, attributes.variants[index]!, context)),
    description: texts.description && renderDescription(view, attributes.description.id!, texts.description),
    help,
    errors: texts.errors[0] && renderErrors(field, attributes.errors, context),
    notes: (proposals ?? field.check ?? field.links) && [
      proposals,
      field.check && context.useModule(wrapper, 'rare')?.renderCheckStatus(field, view),
      field.links && context.useModule(wrapper, 'links')?.links(field, view),
    ],
    buttons: rowButtons(field, context),
    addButton: control ? undefined : addButton(field, context),
    place,
  };
}

function renderControl(
  field: FormField,
  { widget, custom, grouped }: Look,
  context: TemplateContext,
  wrapper: HTMLElement,
): unknown {
  const attributes = context.custom?.widgets.controlAttributes(field) ?? field.attributes.control;
  const props = widgetProps(field, context, attributes, grouped);
  let control: unknown;
  if (custom) {
    control = context.custom!.widgets.render(custom, props);
  } else {
    const { styles, render, lazy } = WIDGETS.get(widget!)!;
    const template = lazy
      ? (context.useModule(wrapper, lazy[0]) as Record<string, WidgetTemplate> | undefined)?.[widget!]
      : render;
    if (styles) context.view.adoptStyles(styles);
    control = template?.(props) ?? nothing;
  }
  if (field.control) return control;
  // One widget edits the whole object or list, so the messages of its parts stand under it.
  const messages = field.nestedErrors.map((text) => html`<p part="error">${text}</p>`);
  return [control, messages[0] && html`<div class="sf-errors" id="${field.id}-i">${messages}</div>`];
}

function renderPicker(
  field: FormField,
  picker: Variants,
  attributes: Attributes,
  { view, templates }: TemplateContext,
): unknown {
  const { id, 'aria-label': label, 'aria-describedby': describedBy } = attributes;
  return templates.picker({
    ...picker,
    field,
    view,
    id: id!,
    label: label!,
    labelHidden: !picker.label,
    describedBy,
    attributes,
  });
}

function renderErrors(field: FormField, attributes: readonly Attributes[], context: TemplateContext): TemplateResult {
  const messages = field.texts.errors.map(
    ({ text, lang }, index) => html`<p part="error" id=${attributes[index]!.id} lang=${lang ?? nothing}>${text}</p>`,
  );
  return html`<div class="sf-errors">${messages}${leaveEmptyButton(field, context)}</div>`;
}

function renderHelp(field: FormField, id: string, { custom, view }: TemplateContext): unknown {
  const { help } = field.texts;
  const own =
    help &&
    (view.markdown?.(view, help, 'help', id) ??
      html`<p part="help" id=${id} dir="auto" lang=${help.lang ?? nothing}>${help.text}</p>`);
  return custom ? custom.widgets.help(field, id, own) : own;
}
