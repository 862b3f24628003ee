import { css } from 'lit';

/** For widgets that are more than one native control. */
export const boxStyles = css`
  .sf :is(.sf-leaf, .sf-set) > .sf-box {
    flex: 1 1 7rem;
  }
  .sf-box {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
  .sf-box > :not(button) {
    min-width: 0;
  }
  .sf .sf-box.sf-inset > [part~='control'] {
    flex: 1;
    padding-inline-end: 2.5rem;
  }
  .sf .sf-inset > button {
    position: absolute;
    inset-inline-end: 0.25rem;
  }
  .sf-inset > ::-ms-reveal {
    display: none;
  }
`;
