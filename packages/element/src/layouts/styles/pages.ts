import { css } from 'lit';
import { quiet } from './mixins.js';

/** Tabs and steps. */
export const pages = css`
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
    align-items: baseline;
    justify-content: start;
    width: 100%;
    padding: 0.5rem 0.25rem 0.25rem;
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
  .sf-root:has(> .sf-set > .sf-layout > .sf-early) ~ .sf-actions,
  .sf:has(> .sf-root > .sf-set > .sf-layout > .sf-early) ~ [slot='actions'] {
    display: none;
  }
  /* The submit button takes the place of Next. */
  .sf-root:has(> .sf-set > .sf-layout > .sf-last) ~ .sf-actions {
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
