import { css, html, nothing, type TemplateResult } from 'lit';
import { Lexer } from 'marked';
import type { Text } from '#model';
import type { FormView } from '../contract/view.js';
import { renderTokens } from './render-tokens.js';
import { splitLead } from './split-lead.js';

/** On some texts the lexer's time grows with the square of their length. */
const LONGEST = 10_000;

export const styles = css`
  @layer base {
    .sf .sf-markdown {
      white-space: normal;
      overflow-wrap: anywhere;
    }
    .sf-markdown :is(p, ul, ol, pre, blockquote, table) {
      margin: 0.375em 0 0;
    }
    .sf-markdown > :first-child,
    .sf-markdown li > :first-child {
      margin-top: 0;
    }
    .sf-markdown :is(ul, ol, blockquote) {
      padding-inline-start: 1.5em;
    }
    .sf-markdown a {
      color: inherit;
      text-decoration: underline;
    }
    .sf-markdown code {
      font-family: ui-monospace, monospace;
      font-size: 0.9375em;
    }
    .sf-markdown pre,
    .sf-markdown .sf-plain {
      white-space: pre-wrap;
    }
    .sf-markdown :is(th, td) {
      padding-inline-end: 1em;
      text-align: start;
      vertical-align: top;
    }
    .sf-markdown > details:not([open]) {
      display: inline-block;
    }
    .sf-markdown > p:has(+ details) {
      display: inline;
      margin-inline-end: 0.5em;
    }
    .sf-markdown summary {
      display: inline;
      text-decoration: underline;
      cursor: pointer;
    }
  }
`;

type Content = readonly [lead: unknown[], rest: unknown[]];

/** By form, since a field is rendered again on each key. */
const contents = new WeakMap<FormView, Map<string, Content>>();

function parse(text: string): Content {
  try {
    if (text.length <= LONGEST) {
      const [lead, rest] = splitLead(Lexer.lex(text));
      return [renderTokens(lead), renderTokens(rest)];
    }
  } catch {
    // Quotes or lists nest too deep.
  }
  const [lead] = /^.{0,160}(?!\S)|^/.exec(text)!;
  return [[html`<p>${lead}</p>`], [html`<p class="sf-plain">${text.slice(lead.length)}</p>`]];
}

/** A long text shows its beginning, which stands outside the `<summary>` because it may hold links. */
export function renderMarkdown(
  view: FormView,
  { text, lang }: Text,
  part?: 'description' | 'help',
  id?: string,
): TemplateResult {
  const known = contents.get(view) ?? new Map<string, Content>();
  const content = known.get(text) ?? parse(text.trim());
  contents.set(view, known.set(text, content));
  const [lead, rest] = content;
  const more = view.form.i18n.msg('More', { id: 'more' });
  view.adoptStyles(styles);
  return html`<div class="sf-markdown ${part ? '' : 'sf-detail'}" part=${part ?? nothing} id=${id ?? nothing} dir="auto" lang=${lang ?? nothing}
    >${lead}${rest[0] ? html`<details><summary>${more}</summary>${rest}</details>` : nothing}</div>`;
}
