import { html, type TemplateResult } from 'lit';
import type { Outcome } from '../submit.js';

/** The result of MCP's `elicitation/create`. Only an accepted one has content. */
export type ElicitResult = { action: 'accept'; content: unknown } | { action: 'decline' | 'cancel' };

export function outcomeOf(result: ElicitResult): Outcome {
  return { kind: 'answered', text: `The client answers ${JSON.stringify(result)}` };
}

/** For the form's slot `actions`. Accept submits, so it alone needs a valid value. */
export function renderElicitationActions(answer: (result: ElicitResult) => void): TemplateResult {
  return html`
    <button slot="actions" type="submit">Accept</button>
    <button slot="actions" type="button" @click=${() => answer({ action: 'decline' })}>Decline</button>
    <button slot="actions" type="button" @click=${() => answer({ action: 'cancel' })}>Cancel</button>
  `;
}
