import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** Like the form's, the colours are mixed with the page's text, and so suit a light and a dark one. */
const mixed = (colour: string) => `color-mix(in srgb, ${colour} 55%, currentColor)`;

export const codeStyles = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: mixed('#2f6bff') },
      { tag: tags.comment, color: 'var(--_muted)' },
      { tag: tags.string, color: mixed('#12a150') },
      { tag: [tags.number, tags.bool, tags.null, tags.labelName, tags.typeName], color: mixed('#c2410c') },
    ]),
  ),
  EditorView.theme({
    '&': { flex: '1', minWidth: '0', fontSize: '0.8125em' },
    '&.cm-focused': { outline: '2px solid var(--_accent)', outlineOffset: '-1px', borderRadius: 'inherit' },
    '.cm-scroller': { fontFamily: 'ui-monospace, monospace', lineHeight: '1.6' },
    '.cm-content': { caretColor: 'currentColor !important' },
    '.cm-gutters': { border: '0 !important', background: 'none !important', color: 'var(--_muted) !important' },
    '.cm-activeLine': { background: '#8882 !important' },
    '.cm-tooltip, .cm-panels': {
      border: '1px solid var(--_border) !important',
      background: 'var(--_sheet) !important',
      color: 'inherit !important',
    },
    '.cm-textfield, .cm-button': { background: 'none !important', color: 'inherit', fontSize: '100%' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: '#2a5fe0 !important' },
    '.cm-completionInfo': {
      maxHeight: '12rem',
      overflow: 'auto',
      fontSize: '0.8125rem',
      fontFamily: 'system-ui, sans-serif',
    },
    // An image, as CodeMirror has it, would need `img-src data:`.
    '.cm-lintRange-error': { backgroundImage: 'none !important', textDecoration: 'underline wavy var(--_error)' },
  }),
];
