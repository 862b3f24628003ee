import type { SchemaFormElement } from '../schema-form-element.js';

/** Loads a document that only a link's schema refers to, by the rule of the form that has the link. */
export async function loadLinkedSchema(host: SchemaFormElement, uri: string, signal: AbortSignal): Promise<unknown> {
  if (host.loadSchema) return host.loadSchema(uri, signal);
  const origin = host.src && new URL(host.src, host.baseURI).origin;
  if (!origin || !/^https?:/.test(origin) || !uri.startsWith(`${origin}/`)) return undefined;
  // A redirect could lead to another origin.
  const response = await fetch(
    uri,
    origin === location.origin ? { signal, mode: 'same-origin' } : { signal, redirect: 'error' },
  );
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}
