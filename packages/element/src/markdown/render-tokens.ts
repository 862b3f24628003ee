import { html, nothing } from 'lit';
import type { MarkedToken, Token, Tokens } from 'marked';
import { safeUrl } from '../dom/safe-url.js';
import { decode } from './decode.js';

/** A link opens in a new tab, so that what is typed stays. One that is relative or of another scheme is only its text. */
function renderLink(href: string, title: string | null | undefined, content: unknown): unknown {
  const url = safeUrl(href);
  return url
    ? html`<a href=${url} title=${title ? decode(title) : nothing} target="_blank" rel="noreferrer">${content}</a>`
    : content;
}

function renderList({ ordered, start, items }: Tokens.List): unknown {
  const rows = items.map(({ tokens }) => html`<li>${renderTokens(tokens)}</li>`);
  return ordered ? html`<ol start=${start}>${rows}</ol>` : html`<ul>${rows}</ul>`;
}

function renderTable({ header, rows }: Tokens.Table): unknown {
  const heads = header.map(({ tokens }) => html`<th scope="col">${renderTokens(tokens)}</th>`);
  const body = rows.map((row) => html`<tr>${row.map(({ tokens }) => html`<td>${renderTokens(tokens)}</td>`)}</tr>`);
  return html`<table><thead><tr>${heads}</tr></thead><tbody>${body}</tbody></table>`;
}

function renderToken(token: MarkedToken, isInLink: boolean): unknown {
  const inner = 'tokens' in token && token.tokens && renderTokens(token.tokens, isInLink || token.type === 'link');
  switch (token.type) {
    case 'space':
    case 'def':
      return nothing;
    case 'text':
      return inner || decode(token.text);
    case 'escape':
      return token.text;
    case 'paragraph':
      return html`<p>${inner}</p>`;
    // A real heading would break the outline of the page.
    case 'heading':
      return html`<p><strong>${inner}</strong></p>`;
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'em':
      return html`<em>${inner}</em>`;
    case 'del':
      return html`<del>${inner}</del>`;
    case 'codespan':
      return html`<code>${token.text}</code>`;
    case 'code':
      return html`<pre><code>${token.text}</code></pre>`;
    case 'blockquote':
      return html`<blockquote>${inner}</blockquote>`;
    case 'br':
      return html`<br />`;
    case 'hr':
      return html`<hr />`;
    case 'list':
      return renderList(token);
    case 'table':
      return renderTable(token);
    // In a bare URL, `&copy;` is part of the address.
    case 'link':
      return token.raw.startsWith('[')
        ? renderLink(decode(token.href), token.title, inner)
        : renderLink(token.href, undefined, token.text);
    // Fetching an image would tell its host who opens the form.
    case 'image':
      return isInLink
        ? decode(token.text)
        : renderLink(decode(token.href), token.title, decode(token.text || token.href));
    default:
      return 'block' in token && token.block ? html`<p>${token.raw}</p>` : token.raw;
  }
}

/** Tokens become Lit templates and never an HTML string, so raw HTML stays text. */
export function renderTokens(tokens: readonly Token[], isInLink = false): unknown[] {
  return tokens.map((token) => renderToken(token as MarkedToken, isInLink));
}
