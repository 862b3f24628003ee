import type { Binding } from '../field/binding.js';
import { onDemand } from '../field/on-demand.js';
import type { Control } from '../model.js';
import { checkbox } from './checkbox.js';
import { select } from './select.js';
import { textArea } from './text-area.js';
import { textBox } from './text-box.js';

/** Draws the control of a field. The frame around it has the label, the description and the messages. */
export type Drawer = (binding: Binding) => unknown;

/** A rare widget, with what takes its place if it cannot be loaded. */
function lazy(load: () => Promise<Drawer>, fallback: Drawer): Drawer {
  const widget = onDemand(() => load().catch(() => fallback));
  return (binding) => widget(binding)?.(binding);
}

export const WIDGETS: Partial<Record<Control, Drawer>> = {
  checkbox,
  select,
  textarea: textArea,
  json: textArea,
  checkboxes: lazy(async () => (await import('./checkboxes.js')).checkboxes, textArea),
  combobox: lazy(async () => (await import('./combobox.js')).combobox, select),
  tags: lazy(async () => (await import('./tags.js')).tags, textArea),
  file: lazy(async () => (await import('./file.js')).file, textBox),
  color: lazy(async () => (await import('./color.js')).color, textBox),
  password: lazy(async () => (await import('./password.js')).password, textBox),
};

export function drawWidget(binding: Binding): unknown {
  return (binding.widget ?? WIDGETS[binding.control!] ?? textBox)(binding);
}
