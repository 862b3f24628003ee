import { css } from 'lit';
import { forCounts, quiet } from './mixins.js';

export const MOST_TABLE_COLUMNS = 10;

export const table = css`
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
  ${forCounts(
    5,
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
          padding: 0;
          border: 0;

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
