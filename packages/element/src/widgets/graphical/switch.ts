import { css } from 'lit';
import type { WidgetProps } from '../../contract/widget.js';
import { booleanBox } from '../tick-box.js';

export const styles = css`
  .sf input[role='switch'][part] {
    --_knob: var(--_border, GrayText);
    width: 2.5rem;
    height: 1.5rem;
    border: 1px solid var(--_border, GrayText);
    border-radius: 1rem;
    background: radial-gradient(circle closest-side, var(--_knob) 70%, transparent 76%) left / 1.375rem no-repeat;
    appearance: none;
    forced-color-adjust: none;
    &:checked {
      --_knob: var(--_on-accent, HighlightText);
      border-color: transparent;
      background-color: var(--_fill, Highlight);
    }
    &:is(:checked:dir(ltr), :not(:checked):dir(rtl)) {
      background-position: right;
    }
    &:indeterminate {
      background-position: center;
    }
    &[aria-invalid] {
      border-color: var(--_error);
    }
  }
  @media (forced-colors: active) {
    .sf input[role='switch'][part] {
      --_border: CanvasText;
      --_fill: Highlight;
      --_on-accent: HighlightText;
    }
  }
`;

export function renderSwitch(props: WidgetProps): unknown {
  props.view.adoptStyles(styles);
  return booleanBox(props, 'switch');
}
