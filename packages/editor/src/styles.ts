import { css } from 'lit';
import { tokens } from '#element';

const own = css`
  :host {
    --_sheet: var(--sf-toolbar, Canvas);
    container-type: inline-size;
  }
  @supports (color: oklch(from currentColor l c h)) {
    :host {
      --_sheet: var(--sf-toolbar, oklch(from currentColor clamp(0.2, (0.6 - l) * 1000, 1) 0 0));
    }
  }
  [part~='bar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    margin-bottom: 0.5rem;
  }
  [part~='bar'] > div {
    display: flex;
    flex-wrap: wrap;
    padding: 2px;
    border-radius: var(--_radius);
    background: #8882;
  }
  button {
    min-height: 1.75rem;
    padding: 0 0.75rem;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    cursor: pointer;
  }
  [aria-pressed='true'],
  [part~='notice'] > button {
    border-color: var(--_border);
    background: var(--_sheet);
  }
  [part~='bar'] > span {
    flex: 1;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
  }
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem 1rem;
  }
  [part~='text'],
  [part~='diff'] {
    box-sizing: border-box;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  [part~='text'] {
    display: flex;
    min-height: 8rem;
    max-height: var(--sf-editor-height, 80vh);
  }
  .split > [part~='form'] {
    max-height: var(--sf-editor-height, 80vh);
    /* Focus rings need the room. */
    margin-inline: -0.25rem;
    padding-inline: 0.25rem;
    overflow-y: auto;
  }
  @container (min-width: 44rem) {
    .split {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
    .split > .status {
      grid-column: 1 / -1;
    }
  }
  /* Beside the text it must not shift the lines that are being typed. */
  .split > .status,
  .text > .status {
    order: 1;
  }
  .status:empty {
    position: absolute;
  }
  [part~='notice'] {
    margin: 0;
    padding: 0.5rem 0.75rem;
    border-inline-start: 4px solid var(--_error);
    border-radius: var(--_radius);
    background: #f03a2e14;
  }
  [part~='diff'] {
    padding-block: 0.5rem;
  }
  [part~='diff'] > p {
    margin: 0.25rem 0.75rem;
    color: var(--_muted);
    font-size: 0.875em;
  }
  [part~='diff'] > div > * {
    display: block;
    padding-inline: 0.75rem;
    font: 0.8125em/1.6 ui-monospace, monospace;
    text-decoration: none;
    white-space: pre-wrap;
  }
  ins {
    background: #12a15029;
  }
  del {
    background: #f03a2e24;
  }
`;

export const styles = [tokens, own];
