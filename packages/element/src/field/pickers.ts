import type { Binding } from './binding.js';
import { onDemand } from './on-demand.js';

const picking = onDemand(() => import('./picker.js'));

/** A field's variant pickers, whose code loads with the first one. */
export function drawPickers(binding: Binding): unknown {
  return binding.field.pickers.map((picker, index) => picking(binding)?.drawPicker(binding, picker, index));
}
