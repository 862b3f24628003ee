import { createElement as h, StrictMode, useEffect, useRef, useState } from 'react';
import { SchemaForm } from 'schema-form/react';
import { inlineProps, PARENTS, probe } from './scenario.js';

function Host({ options }) {
  const [value, setValue] = useState({ name: 'Al' });
  const [state, setState] = useState({ prefix: 'A', props: {} });
  const form = useRef(null);
  const change = (changes) => setState((state) => ({ ...state, ...changes }));
  useEffect(() => void Object.assign(probe, { setValue, change, element: () => form.current }), []);

  const onChange = (edited) => {
    // Renders at once, whatever becomes of the value.
    change({});
    PARENTS[options.parent ?? 'prompt'](edited, setValue);
  };
  const valueProps = options.uncontrolled ? { defaultValue: { name: value.name } } : { value };
  return h(
    'div',
    null,
    h(
      SchemaForm,
      { ...inlineProps(options, state), ...state.props, ...valueProps, onChange, ref: form, className: 'own' },
      options.slot && h('input', { slot: 'actions', 'aria-label': 'Remark' }),
    ),
    h('output', null, JSON.stringify(value)),
  );
}

export const app = (options) => h(StrictMode, null, h(Host, { options }));
