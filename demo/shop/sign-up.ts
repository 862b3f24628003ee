import 'schema-form';
import type { Source } from 'schema-form';
import { post } from './post.js';
import { FREE_NAMES, signUp } from './schemas.js';

const form = document.querySelector('schema-form')!;
const button = form.querySelector('button')!;
const status = document.querySelector('#status')!;

/** A source belongs to its field, so its wait and its failure show there. A validator's show where the user typed last. */
const freeNames: Source = {
  async has(name, { signal }) {
    const response = await fetch(`v1/names?${new URLSearchParams({ name: String(name) })}`, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    const { taken } = (await response.json()) as { taken: boolean };
    return !taken;
  },
};

form.schema = signUp;
form.sources = { [FREE_NAMES]: freeNames };
form.addEventListener('sf-status', ({ detail }) => {
  button.textContent = detail.status.submitting ? 'Signing up…' : 'Sign up';
});
for (const type of ['input', 'sf-invalid', 'sf-submit']) form.addEventListener(type, () => (status.textContent = ''));
form.addEventListener('sf-submit', ({ detail }) => {
  detail.respondWith(
    post<{ name: string }>('users', JSON.stringify(detail.value)).then(({ made, errors }) => {
      if (made) status.textContent = `Welcome, ${made.name}.`;
      return errors;
    }),
  );
});
