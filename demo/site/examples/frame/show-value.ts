import { html, render } from 'lit';

const POLL_MS = 250;

/** Shows the value of the page's form under it, and whether that value was submitted. */
export function showValue(): void {
  const panel = document.body.appendChild(document.createElement('footer'));
  let shown: unknown;

  const show = (caption: string, value: unknown): void => {
    shown = value;
    render(
      html`<div id="value-caption" role="status">${caption}</div>
        <pre role="region" aria-labelledby="value-caption" tabindex="0">${String(JSON.stringify(value, null, 2))}</pre>`,
      panel,
    );
  };
  const read = (): unknown =>
    document.querySelector<Element & { value?: unknown }>('schema-form, schema-editor')?.value;
  const update = (): void => {
    if (read() !== shown) show('Value', read());
  };

  show('Value', read());
  addEventListener('input', update);
  addEventListener('sf-submit', () => show('Value, submitted', read()));
  // No event tells of defaults, or of a value that the example's own code sets.
  setInterval(update, POLL_MS);
}
