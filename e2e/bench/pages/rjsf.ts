import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Contender } from './contender.js';

globalThis.contender = new Contender((container, workload) => {
  let value: unknown = workload.value;
  const form = createElement(Form, {
    schema: workload.schema,
    initialFormData: value,
    validator,
    liveValidate: 'onChange',
    onChange: ({ formData }) => (value = formData),
  });
  flushSync(() => createRoot(container).render(form));
  return { root: container, value: () => value, selector: (pointer) => `#root${pointer.replaceAll('/', '_')}` };
});
