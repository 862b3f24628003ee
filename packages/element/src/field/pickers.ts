import type { Binding } from './binding.js';

let loaded: typeof import('./picker.js') | undefined;

/** A field's variant pickers, whose code loads with the first one. */
export function drawPickers(binding: Binding): unknown {
  const { field, view } = binding;
  if (loaded || field.pickers.length === 0)
    return field.pickers.map((picker, index) => loaded!.drawPicker(binding, picker, index));
  view.waitFor(
    import('./picker.js').then((module) => {
      loaded = module;
      field.listener?.();
    }, console.warn),
  );
}
