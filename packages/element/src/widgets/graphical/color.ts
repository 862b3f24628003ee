import { css, html, type TemplateResult } from 'lit';
import { str } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { spread } from '../../dom/spread.js';
import { textInput } from '../text-input.js';

export const styles = css`
  .sf .sf-box > input[part~='swatch'][type] {
    flex: none;
    width: var(--_height, 2.5rem);
    height: var(--_height, 2.5rem);
    padding: 0.125rem;
    opacity: 1;
    cursor: pointer;
  }
  .sf .sf-box > input[part~='swatch'].sf-blank {
    background-image: linear-gradient(135deg, transparent 48%, currentColor 0 52%, transparent 0);
  }
  .sf-blank::-webkit-color-swatch {
    opacity: 0;
  }
  .sf-blank::-moz-color-swatch {
    opacity: 0;
  }
`;

let canvas: CanvasRenderingContext2D | undefined;

/** The one spelling that a native picker takes, for any colour that CSS knows. */
function toHex(text: string): string | undefined {
  const color = /^([\da-f]{3}){1,2}$/i.test(text) ? `#${text}` : text.replace(/^(#.{6})..$|^(#.{3}).$/, '$1$2');
  if (/^#[\da-f]{6}$/i.test(color)) return color.toLowerCase();
  if (!globalThis.CSS?.supports('color', color)) return undefined;
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** A native picker cannot be empty and rewrites what it is given, so a text input holds the value. */
export function color(props: WidgetProps): TemplateResult {
  props.view.adoptStyles(styles);
  const { view, label, text, disabled, readOnly, setText } = props;
  const hex = toHex(text);
  return html`
    <div class="sf-box">
      ${textInput(props, { spellcheck: 'false', autocapitalize: 'none', dir: 'ltr' })}
      <input
        part="swatch"
        type="color"
        class=${hex ? '' : 'sf-blank'}
        aria-label=${view.form.i18n.msg(str`Pick a colour: ${label}`, { id: 'pickColor' })}
        ?disabled=${disabled || readOnly}
        ${spread({}, { value: hex ?? '#000000' })}
        @input=${({ target }: Event) => setText((target as HTMLInputElement).value)}
      />
    </div>
  `;
}
