import { css } from 'lit';

export const page = css`
  .sf-root:has(> .sf-document) {
    container-type: inline-size;
    scroll-margin: 0;
  }
  .sf-document {
    --_gap: var(--sf-gap, 0.125rem);
    --_height: var(--sf-control-height, 1.625rem);
    --_sheet: var(--sf-toolbar, Canvas);
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    column-gap: 1.5rem;
    font-size: 0.9375em;
  }
  .sf-document :is([data-pointer], input, select, textarea, button) {
    scroll-margin-top: 6rem;
  }
  .sf-sheet {
    container-type: inline-size;
    flex: 1;
    min-width: 0;
    padding-inline-start: 0.25rem;
  }
  [part~='toolbar'] {
    position: sticky;
    top: var(--sf-toolbar-top, 0);
    z-index: 2;
    display: flex;
    flex: 0 0 100%;
    flex-wrap: wrap;
    gap: 0.375rem 0.5rem;
    min-width: 0;
    margin-bottom: 0.5rem;
    padding-block: 0.5rem;
    border-bottom: 1px solid var(--_rule);
    background: var(--_sheet);
  }
  /* Canvas follows the color-scheme, which a dark page may not have declared. The text colour tells as well. */
  @supports (color: oklch(from currentColor l c h)) {
    .sf-document {
      --_sheet: var(--sf-toolbar, oklch(from currentColor clamp(0.2, (0.6 - l) * 1000, 1) 0 0));
    }
  }
  [part~='toolbar'] :is(input, button) {
    scroll-margin: 0 !important;
  }
  [part~='search'] {
    flex: 1 1 10rem;
    width: 0;
  }
  .sf-views,
  .sf-history {
    display: flex;
    flex-wrap: wrap;
  }
  .sf-document [part~='view'] {
    padding-inline: 0.625rem;
    font-size: 0.9375em;
  }
  .sf-document [part~='view'][aria-pressed='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }
  .sf-document :is([part~='undo'], [part~='redo'], [part~='revert']):dir(rtl) > svg {
    scale: -1 1;
  }
  .sf-count:not(:empty) {
    margin-bottom: 0.5rem;
  }
  [part~='outline'] {
    position: sticky;
    top: calc(var(--sf-toolbar-top, 0px) + 3.75rem);
    display: none;
    flex: 0 0 12rem;
    min-width: 0;
    max-height: calc(100vh - 5rem);
    overflow-y: auto;
    border-inline-start: 1px solid var(--_rule);
    font-size: 0.9375em;
  }
  @container (min-width: 50rem) {
    [part~='outline'] {
      display: block;
    }
  }
  [part~='outline'] ul {
    margin: 0;
    padding-inline-start: 0.625rem;
    list-style: none;
  }
  [part~='outline'] button {
    justify-content: space-between;
    width: 100%;
    min-height: 1.625rem;
    outline-offset: -2px;
  }
  [part~='outline'] button > :first-child,
  .sf-line-of-text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media print {
    [part~='toolbar'],
    [part~='outline'],
    .sf-adder {
      display: none !important;
    }
  }
`;
