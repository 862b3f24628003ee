'use client';

import * as React from 'react';
import { ComponentBridge, PropertyBinding } from '#bindings';
import { SchemaEditorElement, type EditorProperties } from '#editor';
import { Portals, type ReactTemplates, type ReactTheme, type ReactWidgets } from './portals.js';

export interface SchemaEditorProps
  extends
    Partial<Omit<EditorProperties, 'text' | 'widgets' | 'templates' | 'theme'>>,
    Omit<React.HTMLAttributes<SchemaEditorElement>, keyof EditorProperties | 'onChange'> {
  /** The file. Pass back what `onChange` gives, also late, or leave it as it was. Any other text opens afresh. */
  text?: string | undefined;
  widgets?: ReactWidgets;
  templates?: ReactTemplates;
  theme?: ReactTheme;
  /** After each edit, in the form or in the text. */
  onChange?: (text: string, editor: SchemaEditorElement) => void;
}

const NAMES = [...SchemaEditorElement.elementProperties.keys()].filter((name) => name !== 'text') as string[];

/** A parent is at most so many edits behind. */
const MOST_UNANSWERED = 100;

// React 18 warns of a layout effect on a server, where none runs anyway.
const useLayoutEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** An editor for a YAML or JSON file. Its ref is the `<schema-editor>` element. */
export const SchemaEditor = React.forwardRef<SchemaEditorElement, SchemaEditorProps>(function SchemaEditor(props, ref) {
  const { text, onChange, className, ...rest } = props;
  const element = React.useRef<SchemaEditorElement>(null);
  const binding = React.useRef<PropertyBinding>(undefined);
  const unanswered = React.useRef<string[]>([]);
  const [bridge] = React.useState(() => new ComponentBridge());

  useLayoutEffect(() => {
    const echo = unanswered.current.indexOf(text!);
    unanswered.current = echo < 0 ? [] : unanswered.current.slice(echo + 1);
    if (echo < 0) element.current!.text = text;
  }, [text]);
  useLayoutEffect(() => {
    const editor = element.current!;
    const [widgets, templates, theme] = (['widgets', 'templates', 'theme'] as const).map((name) =>
      bridge.forElement(name, props),
    );
    (binding.current ??= new PropertyBinding(editor, NAMES)).update({ ...rest, widgets, templates, theme });
    const onInput = ({ target }: Event) => {
      if (target !== editor || !onChange) return;
      unanswered.current = [...unanswered.current.slice(-MOST_UNANSWERED), editor.text];
      onChange(editor.text, editor);
    };
    editor.addEventListener('input', onInput);
    return () => editor.removeEventListener('input', onInput);
  });
  React.useImperativeHandle(ref, () => element.current!, []);

  const attributes = Object.fromEntries(Object.entries(rest).filter(([name]) => !NAMES.includes(name)));
  // React 18 knows no `className` on a custom element.
  const editor = React.createElement('schema-editor', { ...attributes, class: className, ref: element });
  return React.createElement(React.Fragment, null, editor, React.createElement(Portals, { bridge, look: props }));
});
