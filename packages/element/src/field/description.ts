import { html, nothing } from 'lit';
import type { Binding } from './binding.js';
import { refinements } from './on-demand.js';

/** A longer description is folded. */
const LONG = 200;

export function drawDescription(binding: Binding): unknown {
  const { description, id } = binding;
  if (!description) return nothing;
  const text = description.text.trim();
  const isLong = text.length > LONG || text.split('\n').length > 3;
  return (
    (isLong && refinements(binding)?.drawLongDescription(binding, text)) ||
    html`<p part="description" id="${id}-d" dir="auto" lang=${description.lang ?? nothing}>${text}</p>`
  );
}
