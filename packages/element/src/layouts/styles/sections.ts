import { css } from 'lit';
import { quiet } from './mixins.js';

export const sections = css`
  .sf-section + .sf-section,
  .sf-root > .sf-set > * + .sf-layout {
    margin-top: calc(var(--_gap) * 1.5);
  }
  .sf-section + .sf-set.sf-section {
    padding-top: var(--_gap);
    border-top: 1px solid var(--_rule);
  }
  .sf-section > legend {
    padding: 0;
    font-size: 1.25em;
    font-weight: 600;
  }
  .sf-detail + :is(.sf-children, .sf-columns) {
    margin-top: 0.5rem;
  }
  .sf-nest:not(.sf-root) .sf-object.sf-property > .sf-set > .sf-closable {
    padding-inline-start: min(1rem, 2.5vw);
  }
  .sf-closable > [part~='add'] {
    margin-top: 0.5rem;
  }
  [part~='toggle'] {
    justify-content: start;
    gap: 0.5rem;
    width: 100%;
    padding: 0 0.125rem;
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
  /* A map's entry shows its name in an input, and needs only the arrow. */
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
