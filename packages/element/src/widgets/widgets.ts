import { nothing } from 'lit';
import type { Binding } from '../field/binding.js';
import type { Control } from '../model.js';
import { checkbox } from './checkbox.js';
import { checkboxes } from './checkboxes.js';
import { select } from './select.js';
import { textArea } from './text-area.js';
import { textBox } from './text-box.js';

/** Draws the control of a field. The frame around it has the label, the description and the messages. */
export type Drawer = (binding: Binding) => unknown;

const WIDGETS: Partial<Record<Control, Drawer>> = { checkbox, checkboxes, select, textarea: textArea, json: textArea };

/** The rare ones, each with what takes its place if it cannot be loaded. */
const LAZY: Partial<Record<Control, [load: () => Promise<Drawer>, fallback: Drawer]>> = {
  combobox: [async () => (await import('./combobox.js')).combobox, select],
  tags: [async () => (await import('./tags.js')).tags, textArea],
  file: [async () => (await import('./file.js')).file, textBox],
  color: [async () => (await import('./color.js')).color, textBox],
  password: [async () => (await import('./password.js')).password, textBox],
};

export function drawWidget(binding: Binding): unknown {
  if (binding.widget) return binding.widget(binding);
  const { view, field } = binding;
  const control = binding.control!;
  const lazy = LAZY[control];
  if (WIDGETS[control] || !lazy) return (WIDGETS[control] ?? textBox)(binding);
  const [load, fallback] = lazy;
  view.waitFor(
    load()
      .catch(() => fallback)
      .then((widget) => {
        WIDGETS[control] = widget;
        field.listener?.();
      }),
  );
  return nothing;
}
