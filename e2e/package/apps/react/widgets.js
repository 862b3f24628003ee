import { createContext, createElement as h, StrictMode, useContext, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { SchemaForm } from 'schema-form/react';
import { WITH_WIDGETS } from './scenario.js';

const Rows = createContext();

function Box({ attributes, text, setText }) {
  const [first] = useState(text);
  const title = `${first} of ${useContext(Rows)}`;
  return h('input', { ...attributes, title, value: text, onChange: ({ target }) => setText(target.value) });
}

function Broken() {
  throw new Error('Out of order');
}

function Host() {
  const [value, onChange] = useState(WITH_WIDGETS.value);
  const widgets = { box: { component: Box }, broken: { component: Broken } };
  const form = h(SchemaForm, { schema: WITH_WIDGETS.schema, value, onChange, widgets });
  return h(Rows.Provider, { value: value.rows.length }, form);
}

createRoot(document.querySelector('main')).render(h(StrictMode, null, h(Host)));
