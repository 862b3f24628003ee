import { css } from 'lit';

export const review = css`
  [part~='review'] {
    container-type: inline-size;
  }
  [part~='review'] :is(h2, h3) {
    margin: 0;
    font-size: 1.25em;
    font-weight: 600;
  }
  [part~='review'] h3 {
    margin-top: calc(var(--_gap) * 1.5);
    font-size: 1.0625em;
  }
  [part~='review'] dl {
    margin: 0.25rem 0 0;
  }
  [part~='review'] dl > div {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 5.5em;
    align-items: baseline;
    column-gap: 1rem;
    padding-block: 0.375rem;
    border-bottom: 1px solid var(--_rule);
  }
  [part~='review'] dt {
    font-weight: 500;
  }
  [part~='review'] dd {
    margin: 0;
    font-size: inherit;
    white-space: pre-line;
  }
  [part~='review'] dd:last-child {
    text-align: end;
  }
  [part~='change'] {
    color: var(--_accent);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  @container (max-width: 30em) {
    [part~='review'] dl > div {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    [part~='review'] dt {
      grid-column: 1 / -1;
    }
  }
`;
