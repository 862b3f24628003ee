import { html, nothing } from 'lit';
import type { FormField } from '#model';
import type { FrameProps } from '../contract/template.js';

/** What a layout puts around a group's name, and around its content. */
export interface Fold {
  heading(name: unknown): unknown;
  body(content: unknown): unknown;
}

/** The star is CSS content, so that the label's text is the field's name and nothing else. */
export function requiredMark(required: boolean): unknown {
  return required ? html`<span class="sf-required" aria-hidden="true"></span>` : undefined;
}

/** Whether a field's label needs that mark. A plain checkbox is answered whether it is ticked or not. */
export function looksRequired({ kind, choices, value, required, role }: FormField): boolean {
  return required && role !== 'root' && !(kind === 'boolean' && !choices && value !== undefined);
}

/** Whether a label is for screen readers only. That of a plain row only counts it, which the eye does not need. */
export function hidesLabel({ role, texts, options }: FormField, hasControl: boolean): boolean {
  return role === 'entry' || !texts.label || (role === 'row' && hasControl) || options.label === false;
}

export function labelClass({ field, control }: FrameProps): string | typeof nothing {
  return hidesLabel(field, !!control) ? 'sf-quiet' : nothing;
}

/** Lit makes two nodes for each item of a list, also for an empty one. Those that are left keep their places. */
export function trimmed(parts: unknown[]): unknown[] | undefined {
  const end = parts.findLastIndex((part) => part !== undefined) + 1;
  return end > 0 ? parts.slice(0, end) : undefined;
}
