import { css } from 'lit';
import { quiet } from '../../layouts/styles/mixins.js';

/** A row with one property shares a line with it: the row's fold before it, and the row's buttons after it. */
export const briefRows = css`
  @container (min-width: 40rem) {
    .sf-brief {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
    .sf-document .sf-brief > :is(.sf-head, .sf-closable) {
      grid-area: 1 / 1;
    }
    .sf-document .sf-row > .sf-brief > .sf-head {
      grid-template-columns: minmax(0, 1fr) 1.5rem minmax(7.5rem, auto);
      column-gap: 0;
      pointer-events: none;
    }
    .sf-brief > .sf-head :is(button, input, select, .sf-popup) {
      pointer-events: auto;
    }
    .sf-brief > .sf-head [part~='label'],
    .sf-brief > .sf-head > .sf-about {
      ${quiet}
    }
    .sf-document .sf-row > .sf-brief > .sf-closable {
      margin-inline: 1rem 10.5rem;
      padding: 0;
      border: 0;
    }
    .sf-brief > .sf-closable .sf-head {
      grid-template-columns: max(4rem, 100% - 62cqi + 9.5rem) minmax(0, 1fr) minmax(3rem, auto);
    }
    .sf-brief > .sf-closable .sf-head::before {
      display: none;
    }
    .sf-brief > .sf-head .sf-adder {
      height: var(--_height);
    }
    .sf-brief > .sf-head .sf-adder > input {
      padding-inline-end: 0;
    }
    /* It opens over the property. */
    .sf-brief > .sf-head .sf-adder > input:is(:focus, :not(:placeholder-shown)) {
      position: absolute;
      inset-inline-end: 0;
      z-index: 1;
      width: calc(62cqi - 7.5rem);
      background: var(--_sheet);
    }
    .sf-brief > .sf-head .sf-adder > [part~='error'] {
      position: absolute;
      inset-block-start: 100%;
      inset-inline-end: 0;
      z-index: 1;
      width: calc(62cqi - 7.5rem);
      background: var(--_sheet);
    }
  }
`;
