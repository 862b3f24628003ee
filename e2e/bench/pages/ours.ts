import 'schema-form';
import { Contender } from './contender.js';

globalThis.contender = new Contender(async (container, { schema, value }) => {
  const form = Object.assign(document.createElement('schema-form'), { schema, value, showErrors: 'always' as const });
  await container.appendChild(form).ready;
  return { root: form.shadowRoot!, value: () => form.value };
});
