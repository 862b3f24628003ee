import { css } from 'lit';

export const adder = css`
  .sf-adder {
    position: relative;
    max-width: 36rem;
  }
  .sf-value > .sf-adder {
    flex: 1 1 1.5rem;
  }
  .sf-adder > svg {
    position: absolute;
    inset-block-start: calc(var(--_height) / 2 - 8px);
    inset-inline-start: 0.25rem;
    color: var(--_accent);
    pointer-events: none;
  }
  .sf-adder > input {
    padding-block: 0;
    padding-inline-start: calc(1.5rem - 2px);
    font-size: 0.9375em;
  }
  .sf-adder > input:placeholder-shown:not(:focus, :hover) {
    border-color: transparent;
    background: none;
    box-shadow: none;
  }
  .sf-adder > input:not(:focus)::placeholder {
    color: var(--_accent);
  }
  .sf-document .sf-item [part~='add']:is(.sf-value > *, .sf-closable > *) {
    justify-content: start;
    gap: 0.125rem;
    min-width: 1.5rem;
    min-height: var(--_height);
    margin: 0;
    padding-inline: 3px 0.5rem;
    overflow: hidden;
    border-color: transparent;
    font-size: 0.9375em;
    font-weight: 400;
    white-space: nowrap;
  }
  .sf-document [part~='add'] > svg {
    flex: none;
  }
  /* A group that has something in it shows only the plus, until it is the one at hand. */
  .sf-head:not(:hover, :focus-within, :last-child) .sf-adder > input::placeholder {
    opacity: 0;
  }
  .sf-head:not(:hover, :focus-within, :last-child) :is(.sf-adder, [part~='add']) > .sf-icon,
  .sf-document .sf-item > .sf-head:not(:hover, :focus-within, :last-child) [part~='add'] {
    color: var(--_muted);
  }
  .sf-document .sf-item > .sf-head:not(:hover, :focus-within, :last-child) [part~='add'] {
    width: 1.5rem;
    gap: 0.5rem;
  }
  .sf-adder [role='option'] > span {
    display: block;
    overflow: hidden;
    font-size: 0.875em;
    opacity: 0.8;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sf-adder .sf-active > span {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    white-space: normal;
  }
  .sf-adder code {
    font-weight: 600;
  }
  .sf-document code {
    font-family: ui-monospace, monospace;
  }
  .sf-deprecated {
    text-decoration: line-through;
  }
`;
