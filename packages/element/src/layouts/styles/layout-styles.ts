import { css } from 'lit';
import { auto } from './auto.js';
import { columns } from './columns.js';
import { pages } from './pages.js';
import { review } from './review.js';
import { sections } from './sections.js';
import { table } from './table.js';

/** Paper has no buttons to press, so all that is closed is printed. */
const print = css`
  @media print {
    .sf-closable[hidden],
    .sf-print-title {
      display: block;
      content-visibility: visible;
    }
    [role='tablist'],
    .sf-steps,
    .sf-turns,
    .sf-preview,
    [part~='toggle']::before {
      display: none;
    }
    .sf-step {
      margin-top: var(--_gap);
    }
  }
`;

export const layoutStyles = css`${columns}${sections}${pages}${table}${review}${auto}${print}`;
