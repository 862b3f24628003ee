import { css, unsafeCSS, type CSSResult } from 'lit';

export const MOST_COLUMNS = 6;
export const MOST_TABLE_COLUMNS = 10;

/** A container query takes no variable, and the form sets no inline style, so each count has its own rules. */
function forCounts(most: number, rules: (count: number) => CSSResult): CSSResult {
  return unsafeCSS(Array.from({ length: most }, (_, index) => rules(index + 1).cssText).join(''));
}

/** Out of sight, and still read out. */
const quiet = css`
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
`;

const columns = css`
  .sf-columns {
    container-type: inline-size;
  }
  .sf-columns > div > div {
    --_fit: 1;
    --_count: min(var(--_fit), var(--_most));
    display: grid;
    grid-template-columns: repeat(var(--_count), minmax(0, 1fr));
    align-items: start;
    gap: var(--_gap) max(var(--_gap), 1rem);
  }
  .sf-columns > div > div > [data-pointer] {
    margin-top: 0;
  }
  .sf-columns > div > div > .sf-nest:where(.sf-property) {
    grid-column: 1 / -1;
  }
  ${forCounts(
    MOST_COLUMNS,
    (count) => css`
      .sf-columns[data-columns='${count}'] {
        --_most: ${count};
      }
      .sf-columns > div > div > [data-span='${count}'] {
        grid-column: span min(${count}, var(--_count));
      }
      @container (min-width: ${count * 13}em) {
        .sf-columns > div > div {
          --_fit: ${count};
        }
      }
    `,
  )}
`;

const sections = css`
  .sf-section + .sf-section,
  .sf-root > .sf-set > .sf-layout {
    margin-top: calc(var(--_gap) * 1.5);
  }
  .sf-section > legend {
    margin-bottom: 0.25rem;
    padding: 0 0 0.375rem;
    border-bottom: 1px solid var(--_rule);
    font-size: 1.25em;
    font-weight: 600;
  }
  :is(.sf-layout, .sf-closable) .sf-children > :first-child > [data-pointer]:first-child {
    margin-top: 0;
  }
  .sf-detail + :is(.sf-children, .sf-columns) {
    margin-top: 0.5rem;
  }
  .sf-object:not(.sf-root) > .sf-set > .sf-closable {
    padding-inline-start: min(1rem, 2.5vw);
    border-inline-start: 2px solid var(--_rule);
  }
  .sf-closable > [part~='add'] {
    margin-top: 0.5rem;
  }
  [part~='toggle'] {
    justify-content: start;
    gap: 0.5rem;
    width: 100%;
    padding: 0 0.25rem;
    text-align: start;
  }
  [part~='toggle']::before {
    content: '';
    flex: none;
    width: 0.4em;
    height: 0.4em;
    margin-inline: 0.125rem;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: -45deg;
  }
  [part~='toggle']:dir(rtl)::before {
    rotate: 135deg;
  }
  [part~='toggle'][aria-expanded='true']::before {
    rotate: 45deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part~='toggle']::before {
      transition: rotate 0.15s;
    }
  }
  /* A map's entry shows its name in a box, and needs only the arrow. */
  .sf-set > .sf-quiet:has(> [part~='toggle']) {
    position: static;
    flex: none;
    width: auto;
    height: auto;
    overflow: visible;
    clip-path: none;
  }
  .sf-quiet > [part~='toggle'] > .sf-name {
    ${quiet}
  }
  .sf-preview {
    flex: 1;
    width: 0;
    overflow: hidden;
    color: var(--_muted);
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sf-badge {
    flex: none;
    min-width: 0.75em;
    padding: 0 0.375em;
    border: 1px solid;
    border-radius: 1em;
    color: var(--_error);
    font-size: 0.8125rem;
    font-weight: 700;
    text-align: center;
  }
`;

const pages = css`
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    margin-bottom: var(--_gap);
    border-bottom: 1px solid var(--_rule);
  }
  [part~='tab'],
  [part~='step'] {
    min-height: var(--_height);
    border: 0;
    border-radius: 0;
    color: var(--_muted);
  }
  [part~='tab'] {
    margin-bottom: -1px;
    padding: 3px 0.75rem;
  }
  [part~='tab'][part~='current'] {
    padding-bottom: 0;
    border-bottom: 3px solid var(--_accent);
    color: inherit;
  }
  .sf-print-title {
    display: none;
    margin-block: 1.5rem 0.5rem;
    font-size: 1.25em;
    font-weight: 600;
  }
  /* The tab has named it already. */
  [role='tabpanel'] > .sf-lone > div > div > .sf-property > .sf-set > legend:not(:has(button)) {
    ${quiet}
  }
  .sf-lone > div > div > [data-pointer] > .sf-set > .sf-children,
  .sf-lone > .sf-section > div > div > [data-pointer] > .sf-set > .sf-children {
    padding: 0;
    border: 0;
  }
  .sf-steps {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    margin: 0 0 var(--_gap);
    padding: 0;
    list-style: none;
    container-type: inline-size;
    scroll-margin: 1rem;
  }
  .sf-steps > li {
    flex: 1 1 2.5rem;
  }
  [part~='step'] {
    justify-content: start;
    width: 100%;
    padding: 0.25rem;
    border-top: 4px solid var(--_rule);
    font-size: 0.875em;
    text-align: start;
  }
  [part~='step']:is([part~='done'], [part~='current']) {
    border-color: var(--_accent);
  }
  [part~='step'][part~='current'] {
    color: inherit;
    font-weight: 600;
  }
  @container (max-width: 30em) {
    [part~='step'] > .sf-name {
      ${quiet}
    }
  }
  /* Tells the count from the step's number. */
  [part~='step'] > .sf-badge::before {
    content: '! ';
  }
  .sf-step {
    outline: none;
  }
  .sf-turns {
    display: flex;
    min-height: var(--_height);
    margin-top: calc(var(--_gap) * 1.5);
  }
  [part~='back'] {
    padding: 0 1.25rem;
    border-color: var(--_border);
  }
  [part~='next'] {
    margin-inline-start: auto;
  }
  [data-step='early'] ~ .sf-actions,
  .sf:has(> [data-step='early']) ~ [slot='actions'] {
    display: none;
  }
  /* The submit button takes the place of Next. */
  [data-step='last'] ~ .sf-actions {
    width: fit-content;
    max-width: calc(100% - 7rem);
    min-height: var(--_height);
    margin-block-start: calc(var(--_height) * -1);
    margin-inline-start: auto;
  }
  @media (forced-colors: active) {
    [part~='step']:not([part~='done'], [part~='current']) {
      border-top-style: dotted;
    }
  }
`;

const table = css`
  .sf-table {
    container-type: inline-size;
    --_end: 0rem;
  }
  .sf-cells {
    display: grid;
    gap: calc(var(--_gap) / 2);
    min-width: 0;
  }
  .sf-cells > div > [data-pointer] {
    margin: 0;
  }
  .sf-heads {
    display: none;
    padding-block: 0.25rem;
    border-bottom: 1px solid var(--_rule);
    font-size: 0.9375em;
    font-weight: 500;
  }
  .sf-line > legend,
  .sf-line > .sf-buttons {
    order: -1;
  }
  .sf-line > :is(.sf-cells, .sf-children) {
    padding-inline-start: min(1rem, 2.5vw);
    border-inline-start: 2px solid var(--_rule);
  }
  ${forCounts(
    3,
    (count) => css`
      .sf-table[data-buttons='${count}'] {
        --_end: ${count * 2 + 0.5}rem;
      }
    `,
  )}
  ${forCounts(
    MOST_TABLE_COLUMNS,
    (count) => css`
      @container (min-width: ${count * 7 + 7}em) {
        .sf-table[data-cells='${count}'] > .sf-heads {
          display: grid;
          grid-template-columns: repeat(${count}, minmax(0, 1fr));
          padding-inline-end: var(--_end);
        }
        .sf-table[data-cells='${count}'] > div > div > .sf-row {
          margin-top: calc(var(--_gap) / 2);

          & > .sf-line {
            align-items: start;
          }
          & > .sf-line > .sf-buttons {
            order: 0;
            height: var(--_height);
          }
          & > .sf-line > .sf-cells {
            flex: 0 0 calc(100% - var(--_end));
            grid-template-columns: repeat(${count}, minmax(0, 1fr));
            padding: 0;
            border: 0;
          }
          & > .sf-line > legend,
          & > .sf-line > .sf-cells [part~='label'] {
            ${quiet}
          }
          & > .sf-line > .sf-cells [part~='description'] {
            display: none;
          }
          & > .sf-line > .sf-cells .sf-checkbox {
            min-height: var(--_height);
          }
        }
      }
    `,
  )}
`;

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

export const layoutStyles = css`${columns}${sections}${pages}${table}${print}`;
