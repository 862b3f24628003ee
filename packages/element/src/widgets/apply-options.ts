import { html, nothing } from 'lit';
import type { Binding } from '../field/binding.js';
import type { Field } from '../model.js';
import type { SchemaFormElement } from '../schema-form-element.js';

/** The types that no widget stands for, with the texts that a box of that type can show. */
const INPUT_TYPES = new Map([
  ['tel', /^/],
  ['search', /^/],
  ['month', /^(\d{4}-(0[1-9]|1[0-2]))?$/],
  ['week', /^(\d{4}-W(0[1-9]|[1-4]\d|5[0-2]))?$/],
]);

const offeredFocus = new WeakSet<Field>();

/** Once for each field, and never away from where the person is in the form. */
function autofocus({ field, view }: Binding): void {
  if (offeredFocus.has(field)) return;
  offeredFocus.add(field);
  void (view.host as SchemaFormElement).ready.then(() => view.host.matches(':focus-within') || view.focus(field));
}

/** What a field's `ui` says of its control and the texts around it, whichever widget draws it. */
export function applyOptions(binding: Binding): void {
  const { field, language, id, control } = binding;
  const { autocomplete, autocapitalize, rows, inputType } = field.ui;
  // As with `readOnly`, an error must be mendable.
  const deciding = field.path.find(({ ui, state }) => state.unlocked || ui.disabled !== undefined);
  binding.disabled ||= !!deciding?.ui.disabled && !deciding.state.unlocked;
  const attributes = {
    autocomplete,
    autocapitalize,
    // For a dialog that opens later.
    autofocus: field.ui.autofocus,
    rows: control === 'textarea' && rows && String(rows),
    type: control === 'text' && INPUT_TYPES.get(inputType!)?.test(String(field.value ?? '')) && inputType,
  };
  binding.attributes = {
    ...binding.attributes,
    ...Object.fromEntries(Object.entries(attributes).filter(([, value]) => value)),
  } as Binding['attributes'];
  const help = language.freeText(field.ui.help);
  if (help) binding.help = html`<p part="help" id="${id}-h" dir="auto" lang=${help.lang ?? nothing}>${help.text}</p>`;
  if (field.ui.autofocus) autofocus(binding);
}
