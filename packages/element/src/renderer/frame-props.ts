import { html, nothing, type TemplateResult } from 'lit';
import type { Attributes, FormField, Variants } from '#model';
import type { FrameProps, LazyModules } from '../contract/template.js';
import type { WidgetTemplate } from '../contract/widget.js';
import { renderDescription } from '../templates/description.js';
import { looksRequired } from '../templates/frame.js';
import { renderNameInput } from '../templates/name-input.js';
import { WIDGETS } from '../widgets/widgets.js';
import { addButton, leaveEmptyButton, rowButtons } from './buttons.js';
import { fieldList, fieldSlot } from './field-list.js';
import type { Look } from './look-up.js';
import type { RenderContext, Wrapper } from './render-context.js';
import { widgetProps } from './widget-props.js';

/** Renders the parts of a field, for its template to place. */
export function frameProps(wrapper: Wrapper, look: Look, context: RenderContext): FrameProps {
  const { field } = wrapper;
  const { view } = context;
  const { id, texts, entryName, variants, attributes } = field;
  const help = renderHelp(field, attributes.help.id!, context);
  const describedBy = attributes.group['aria-describedby'];
  const { grouped } = look;
  const control = wrapper.hasWidget ? renderControl(wrapper, look, context) : undefined;
  const place: FrameProps['place'] = (fields, together) =>
    'key' in fields ? fieldSlot(context, fields) : fieldList(context, fields, together);
  const proposals = context.records?.proposals(field, view, id, wrapper.hasWidget);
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
      field.check && useModule(wrapper, context, 'checks')?.renderCheckStatus(field, view),
      field.links && useModule(wrapper, context, 'links')?.links(field, view),
    ],
    buttons: rowButtons(field, context),
    addButton: control ? undefined : addButton(field, context),
    place,
  };
}

/** A lazy module if it is there. If not, the field is rendered again when it has arrived. */
export function useModule<Name extends keyof LazyModules>(
  wrapper: Wrapper,
  { view, modules, waiting }: RenderContext,
  name: Name,
): LazyModules[Name]['loaded'] {
  const module = view.form.use<unknown>(modules[name]) as LazyModules[Name]['loaded'];
  if (!module && !view.form.hasFailed(modules[name])) waiting.add(wrapper);
  return module;
}

function renderControl(wrapper: Wrapper, { widget, custom, grouped }: Look, context: RenderContext): unknown {
  const { field } = wrapper;
  const attributes = context.custom?.widgets.controlAttributes(field) ?? field.attributes.control;
  const props = widgetProps(field, context, attributes, grouped);
  let control: unknown;
  if (custom) {
    control = context.custom!.widgets.render(custom, props);
  } else {
    const { styles, render, lazy } = WIDGETS.get(widget!)!;
    const template = lazy
      ? (useModule(wrapper, context, lazy[0]) as Record<string, WidgetTemplate> | undefined)?.[widget!]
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
  { view, templates }: RenderContext,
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

function renderErrors(field: FormField, attributes: readonly Attributes[], context: RenderContext): TemplateResult {
  const messages = field.texts.errors.map(
    ({ text, lang }, index) => html`<p part="error" id=${attributes[index]!.id} lang=${lang ?? nothing}>${text}</p>`,
  );
  return html`<div class="sf-errors">${messages}${leaveEmptyButton(field, context)}</div>`;
}

function renderHelp(field: FormField, id: string, { custom, view }: RenderContext): unknown {
  const { help } = field.texts;
  const own =
    help &&
    (view.markdown?.(view, help, 'help', id) ??
      html`<p part="help" id=${id} dir="auto" lang=${help.lang ?? nothing}>${help.text}</p>`);
  return custom ? custom.widgets.help(field, id, own) : own;
}
