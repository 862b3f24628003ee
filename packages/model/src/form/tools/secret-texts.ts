import { ABSENT, type Part } from '../../parts/part.js';
import { placeOfField, withoutSecrets } from '../../records/secrets.js';
import type { Form } from '../form.js';

/** Gives a function that takes the form's secrets out of a message. A validator's or a server's may quote one. */
export function redactorOf({ store: { state } }: Form): (message: string) => string {
  const secrets: string[] = [];
  const collect = (value: unknown): void => {
    if (typeof value === 'object') Object.values(value ?? {}).forEach(collect);
    else if (typeof value === 'string' || typeof value === 'number') secrets.push(String(value));
  };
  withoutSecrets(state.part, placeOfField(state.root), ({ value }: Part) => (collect(value), ABSENT));
  return (message) => (secrets.some((secret) => secret && message.includes(secret)) ? 'Not accepted' : message);
}
