// Ours through the React wrapper, controlled: every key goes through the parent's state.
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SchemaForm } from 'schema-form/react';
import { Contender } from './contender.js';

globalThis.contender = new Contender(async (container, { schema, value: start }) => {
  let current: unknown;
  function Parent() {
    const [value, onChange] = useState<unknown>(start);
    current = value;
    return createElement(SchemaForm, { schema, value, onChange, showErrors: 'always' });
  }
  flushSync(() => createRoot(container).render(createElement(Parent)));
  const form = container.querySelector('schema-form')!;
  await form.ready;
  return { root: form.shadowRoot!, value: () => current };
});
