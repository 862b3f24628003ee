import { html, nothing } from 'lit';
import { str, type FormField } from '#model';
import type { ButtonProps } from '../contract/template.js';
import type { TemplateContext } from './render-context.js';
import { addTo, moveRow, removeField } from './row-actions.js';

/** @param allowed `undefined` where the field does not offer the action. */
function button(
  context: TemplateContext,
  field: FormField,
  part: ButtonProps['part'],
  allowed: boolean | undefined,
  label: string,
  press?: () => void,
  text?: string,
): unknown {
  const { view, templates } = context;
  if (allowed === undefined) return undefined;
  return templates.button({
    field,
    view,
    part,
    label,
    text,
    lang: view.form.i18n.mark(text ?? label).lang,
    disabled: !allowed,
    press,
  });
}

export function addButton(field: FormField, context: TemplateContext): unknown {
  const { msg } = context.view.form.i18n;
  if (field.can.add === undefined) return undefined;
  const name = field.texts.item?.text;
  const ofList = name ? msg(str`Add ${name}`, { id: 'addRow' }) : msg('Add item', { id: 'addItem' });
  const text = field.closed
    ? msg('Add', { id: 'add' })
    : field.kind === 'list'
      ? ofList
      : msg('Add entry', { id: 'addEntry' });
  return button(
    context,
    field,
    'add',
    field.can.add,
    field.texts.label ? `${text}: ${field.label}` : text,
    () => addTo(field, context),
    text,
  );
}

export function rowButtons(field: FormField, context: TemplateContext): unknown {
  const { can, label: name } = field;
  const { msg } = context.view.form.i18n;
  if ((can.remove ?? can.moveUp) === undefined) return undefined;
  const up = button(context, field, 'move-up', can.moveUp, msg(str`Move ${name} up`, { id: 'moveUp' }), () =>
    moveRow(field, -1, context),
  );
  const down = button(context, field, 'move-down', can.moveDown, msg(str`Move ${name} down`, { id: 'moveDown' }), () =>
    moveRow(field, 1, context),
  );
  const remove = button(context, field, 'remove', can.remove, msg(str`Remove ${name}`, { id: 'remove' }), () =>
    removeField(field, context),
  );
  return html`<div class="sf-buttons">${up}${down}${remove}</div>`;
}

export function leaveEmptyButton(field: FormField, context: TemplateContext): unknown {
  const { view } = context;
  const text = view.form.i18n.msg('Leave empty', { id: 'leaveEmpty' });
  const press = () => {
    field.leaveEmpty();
    view.focus(field);
  };
  return button(context, field, 'leave-empty', field.can.leaveEmpty, text, press, text);
}

export function submitButton(root: FormField, { view, templates, isRecord }: TemplateContext): unknown {
  const { i18n } = view.form;
  const { submitText, norender, props } = root.options.submitButtonOptions ?? {};
  if (isRecord || norender) return nothing;
  const { text, lang } = i18n.freeText(submitText) ?? i18n.mark(i18n.msg('Submit', { id: 'submit' }));
  const disabled = view.form.disabled || !!props?.disabled;
  return templates.button({ field: root, view, part: 'submit', label: text, text, lang, disabled, press: undefined });
}
