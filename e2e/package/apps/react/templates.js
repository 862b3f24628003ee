import { createContext, createElement as h, StrictMode, useContext, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { SchemaField, SchemaForm } from 'schema-form/react';

const Mark = createContext();
const PARTS = ['toggle', 'pickers', 'control', 'description', 'errors', 'children', 'buttons', 'addButton'];

/** Its element changes with the errors, which moves all parts. */
function Frame(props) {
  if (props.field.value === 'break') throw new Error('Out of order');
  const parts = PARTS.map((name) => props[name]);
  return h(props.errors ? 'section' : 'div', { title: useContext(Mark) }, h('label', null, props.label), ...parts);
}

const Button = ({ label, disabled, press }) => h('button', { disabled, onClick: press }, label);

function Foldable() {
  const [hidden, setHidden] = useState(false);
  const toggle = h('input', { type: 'checkbox', 'aria-label': 'Fold', onChange: () => setHidden(!hidden) });
  return h('aside', null, h(SchemaField, { pointer: '/name', hidden, inert: hidden }), toggle);
}

const frame = { component: Frame };
const templates = { field: frame, group: frame, list: frame, row: frame, button: { component: Button } };
const form = h(SchemaForm, { templates }, h(Foldable));
createRoot(document.querySelector('main')).render(h(StrictMode, null, h(Mark.Provider, { value: 'Ours' }, form)));
