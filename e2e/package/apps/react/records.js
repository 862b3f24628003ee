import { createElement as h, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SchemaForm } from 'schema-form/react';
import { probe, recordProps } from './scenario.js';

const root = createRoot(document.querySelector('main'));
let state = {};

function Upload(widget) {
  return h('button', { type: 'button', onClick: () => (probe.upload = widget) }, 'Upload');
}

function Host({ isGone, ...props }) {
  const onChange = (value) => 'value' in props && render({ value });
  return h(
    'div',
    null,
    !isGone && h(SchemaForm, { ...recordProps(Upload), ...props, onChange }),
    h('output', null, JSON.stringify(props.value)),
  );
}

function render(changes) {
  state = { ...state, ...changes };
  root.render(h(StrictMode, null, h(Host, state)));
}

probe.render = (changes) => flushSync(() => render(changes));
