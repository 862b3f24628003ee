import { css, html, nothing } from 'lit';
import type { Text } from '#model';
import type { FormView } from '../contract/view.js';

/** A longer description is folded. */
const LONG = 200;
const LONGEST_LEAD = 160;

export const styles = css`
  @layer base {
    [part~='description'][open] {
      white-space: pre-line;
    }
    summary {
      display: inline;
      cursor: pointer;
    }
    :not([open]) > [data-more]::after {
      content: attr(data-more);
      margin-inline-start: 0.5em;
      text-decoration: underline;
    }
  }
`;

/** A long description shows its beginning, and the rest on request. */
export function renderDescription(view: FormView, id: string, description: Text): unknown {
  if (view.markdown) return view.markdown(view, description, 'description', id);
  const text = description.text.trim();
  const lang = description.lang ?? nothing;
  if (text.length <= LONG && text.split('\n').length <= 3)
    return html`<p part="description" id=${id} dir="auto" lang=${lang}>${text}</p>`;
  const start = text.slice(0, LONGEST_LEAD);
  // The first sentence, else whole words. A script without spaces can be cut anywhere.
  const [lead] =
    /^.{20,}?([.!?](?=\s)|[。！？]|(?=\n))/s.exec(start) ?? /^.*(?=\s)/s.exec(start) ?? /^.{0,160}[!-~]*/u.exec(text)!;
  view.adoptStyles(styles);
  return html`
    <details part="description" id=${id} dir="auto" lang=${lang}>
      <summary data-more=${view.form.i18n.msg('More', { id: 'more' })}>${lead}</summary>${text.slice(lead.length)}</details>
  `;
}
