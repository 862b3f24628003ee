// Published as `schema-form/jsx`: the tags in React's JSX. It has only types, and registers no element.
import type * as React from 'react';
import type { EditorProperties, SchemaEditorElement } from '#editor';
import type { ElementProperties, SchemaFormElement, SchemaFormEventMap } from '#element';

type Tag<Element extends HTMLElement, Own> = Omit<React.HTMLAttributes<Element>, keyof Own> &
  React.RefAttributes<Element> &
  Partial<Own> & { class?: string; density?: 'compact' };

/** React 19 listens for the event that follows `on`, as it is spelt. */
type Listeners = { [Type in keyof SchemaFormEventMap as `on${Type}`]: (event: SchemaFormEventMap[Type]) => void };

interface FormAttributes {
  value: unknown;
  readonly: boolean | '';
  'instance-uri': string;
  'light-dom': boolean | '';
  'record-key': string;
  'show-all': boolean | '';
  'show-errors': ElementProperties['showErrors'];
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'schema-form': Tag<SchemaFormElement, ElementProperties & FormAttributes & Listeners>;
      'schema-editor': Tag<SchemaEditorElement, EditorProperties>;
      'schema-field': Tag<HTMLElement, unknown> & { pointer: string };
    }
  }
}
