import type { Binding } from '../field/binding.js';
import { lazily } from '../field/on-demand.js';
import type { Control } from '../model.js';
import type { View } from '../view.js';
import { checkbox } from './checkbox.js';
import { select } from './select.js';
import { textArea } from './text-area.js';
import { textBox } from './text-box.js';

/** Draws the control of a field. The frame around it has the label, the description and the messages. */
export type Drawer = (binding: Binding) => unknown;

/** A rare widget, with what takes its place in a form that could not load it. The next form tries again. */
function lazy(load: () => Promise<Drawer>, fallback: Drawer): Drawer {
  const widget = lazily(() => load().catch(console.warn));
  const drawers = new WeakMap<View, Drawer>();
  return (binding) => {
    const { view, field } = binding;
    const arrived = (loaded: Drawer | void) => {
      drawers.set(view, loaded ?? fallback);
      field.listener?.();
    };
    return (drawers.get(view) ?? widget(view, arrived))?.(binding);
  };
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
