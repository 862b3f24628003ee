import { html, nothing, type TemplateResult } from 'lit';
import { acceptedEmpty, leaveEmpty, type Field, type Text } from '../model.js';
import { spread } from '../widgets/control-attributes.js';
import { drawWidget } from '../widgets/widgets.js';
import type { Binding } from './binding.js';
import { drawAdd, drawRowButtons } from './buttons.js';
import { drawDescription } from './description.js';
import { drawText } from './draw-text.js';
import { refinements } from './on-demand.js';
import { drawPickers } from './pickers.js';
import { syncText } from './sync-text.js';

/** What a layout puts around a group's name, and around its content. */
export interface Dressing {
  heading(name: unknown): unknown;
  body(content: unknown): unknown;
}

/** All that stands around a control or a group's children: label, description, messages and buttons. */
export function drawFrame(binding: Binding, children?: unknown, dressing?: Dressing): TemplateResult {
  const { field, id, control, label, help, notes } = binding;
  const isNamed = field.role === 'entry';
  // The label of a plain row only counts it, which the eye does not need.
  const isQuiet = isNamed || !label || (field.role === 'row' && control) || field.ui.label === false;
  const quiet = isQuiet ? 'sf-quiet' : nothing;
  const lang = label?.lang ?? nothing;
  const mark = drawRequiredMark(field);
  const nameBox = isNamed ? drawNameBox(binding) : nothing;
  const buttons = drawRowButtons(binding);
  const errors = drawErrors(binding);
  const description = drawDescription(binding);
  const after = control && trimmed([buttons, errors, description, help, notes]);
  // No white space between the parts, and none for what is not there: each would be one more node in every field.
  if (!binding.isFieldset) {
    return html`<label part="label" class=${quiet} for=${id} lang=${lang}>${binding.name}${mark}</label>${nameBox}${drawWidget(binding)}${after}`;
  }
  const name = trimmed([binding.name, mark]);
  const add = drawAdd(binding);
  const legend =
    (label ?? control) &&
    html`<legend part="label" class=${quiet} id="${id}-l" lang=${lang}>${dressing?.heading(name) ?? name}</legend>`;
  // A group is introduced before its picker, and a control explained after it.
  const before = control ? nothing : trimmed([buttons, description, help, notes]);
  return html`<fieldset
    class="sf-set"
    aria-describedby=${binding.describedBy ?? nothing}
    role=${legend ? nothing : 'none'}
  >${legend}${nameBox}${before}${drawPickers(binding)}${control ? [drawWidget(binding), after] : errors}${dressing ? dressing.body([children, add]) : children}${dressing ? nothing : add}</fieldset>`;
}

/** Lit makes two nodes for each item of a list, also for an empty one. Those that are left keep their places. */
function trimmed(parts: unknown[]): unknown[] {
  while (parts.length > 0 && (parts.at(-1) ?? nothing) === nothing) parts.pop();
  return parts;
}

export function drawRequiredMark(field: Field): TemplateResult | typeof nothing {
  // A plain checkbox is answered whether it is ticked or not, and a mark would say that it must be.
  const isAnswered = field.kind === 'boolean' && !field.shape.choices && field.value !== undefined;
  return field.required && field.parent && !isAnswered
    ? html`<span class="sf-required" aria-hidden="true"> *</span>`
    : nothing;
}

export function drawErrors(binding: Binding): unknown {
  const { field, id, view, language } = binding;
  if (field.messages.length === 0) return nothing;
  const drawMessage = ({ text, lang }: Text, index: number) =>
    html`<p part="error" id="${id}-e${index}" lang=${lang ?? nothing}>${text}</p>`;
  const skip = () => {
    binding.edit(leaveEmpty);
    view.focus(field);
  };
  const canSkip = !binding.readOnly && acceptedEmpty(view.form.session!, field) !== undefined;
  const skipButton = html`
    <button type="button" part="leave-empty" ?disabled=${binding.disabled} @click=${skip}>
      ${drawText(language.mark(language.msg('Leave empty', { id: 'leaveEmpty' })))}
    </button>
  `;
  return html`<div class="sf-errors">${field.messages.map(drawMessage)}${canSkip ? skipButton : nothing}</div>`;
}

function drawNameBox(binding: Binding): TemplateResult {
  const { field, language, disabled } = binding;
  const name = language.msg('Name', { id: 'name' });
  const [own, handlers] = refinements(binding)?.refineNameBox(binding) ?? [];
  const attributes = { 'aria-label': name, placeholder: name, disabled, readonly: true, ...own };
  return html`<input part="key" dir="auto" ${spread(attributes, handlers)} ${syncText(field.state.nameDraft ?? String(field.key))} />`;
}
