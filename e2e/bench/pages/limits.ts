import 'schema-form';
import { PAST_LIMITS } from './past-limits.js';

/** Opens a form that is past a limit. Resolves to the milliseconds until it is drawn, and what it got wrong. */
globalThis.tryLimit = async (name) => {
  const { says, ...properties } = PAST_LIMITS[name]!();
  const form = Object.assign(document.createElement('schema-form'), properties);
  const problem = () => form.shadowRoot!.querySelector('[part~="problem"]')?.textContent;
  const start = performance.now();
  await document.body.appendChild(form).ready;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const ms = performance.now() - start;
  const faults: string[] = [];
  if (says ? !says.test(problem() ?? '') : problem()) faults.push(`it says: ${problem() ?? 'nothing'}`);
  if (form.value !== properties.value) faults.push('the value is lost');
  await Object.assign(form, { schema: { type: 'string' }, value: 'next' }).ready;
  if (problem() || form.shadowRoot!.querySelector('input')?.value !== 'next') faults.push('it does not recover');
  return { ms, faults };
};

declare global {
  var tryLimit: (name: string) => Promise<{ ms: number; faults: string[] }>;
}
