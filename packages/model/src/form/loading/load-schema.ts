import {
  isObject,
  member,
  parsePointer,
  resolveIri,
  splitFragment,
  valueAt,
  type CompileOptions,
  type Json,
} from '#validator';
import type { FormSchema } from '../../schema/form-schema.js';
import { loadForm } from '../../schema/load-form.js';
import type { FormOptions } from '../options.js';
import { fetchJson } from './fetch-json.js';
import { parseJson } from './parse-json.js';

/**
 * Reads the schema from wherever it is, with the documents that it refers to.
 * @param options Gives the newest options, so that the newest `loadSchema` is called.
 */
export async function loadSchema(
  options: () => FormOptions,
  compiling: CompileOptions,
  signal: AbortSignal,
  tag: string,
): Promise<FormSchema> {
  const { schema, src, schemaText, baseUri } = options();
  const url = src ? new URL(src, baseUri) : undefined;
  const fetched =
    url && (schema ?? null) === null ? await fetchJson(url.href, { signal, language: accepted(tag) }) : undefined;
  const document = schema ?? (fetched ? fetched.json : parseJson(schemaText!, 'The schema in the script element'));
  const load = (uri: string) => loadDocument(options(), uri, signal, tag, withBase);
  if (!fetched || !url?.hash) return loadForm(document, { ...compiling, baseUri: fetched?.url ?? url?.href }, load);

  const [address] = splitFragment(fetched.url);
  const keys = parsePointer(splitFragment(url.href)[1]);
  if (keys && valueAt(document as Json, keys) === undefined) throw new Error(`${address} has nothing at ${url.hash}`);
  const $schema = member(document, '$schema');
  const schemas = { ...compiling.schemas, [address]: document };
  // The reference needs an address of its own, against which the keys of `schemas` resolve as against the document's.
  return loadForm(
    { ...($schema && { $schema }), $ref: address + url.hash },
    { ...compiling, schemas, baseUri: `${address}?` },
    load,
  );
}

/** A redirected document is known under the address that was asked for, and its references start from the new one. */
function withBase(json: unknown, url: string): unknown {
  if (!isObject(json)) return json;
  // Draft 4 has `id`. Which draft it is may depend on the document that refers to it.
  const identifier = (own: unknown) => resolveIri(typeof own === 'string' ? own : '', url);
  return { ...json, $id: identifier(json.$id), id: identifier(json.id) };
}

/**
 * A document that the schema refers to, or `undefined` for one that is not to be loaded.
 * @param redirected Adapts a document that came from another address.
 */
export async function loadDocument(
  options: FormOptions,
  uri: string,
  signal: AbortSignal,
  tag: string,
  redirected?: (json: unknown, url: string) => unknown,
): Promise<unknown> {
  if (options.loadSchema) return options.loadSchema(uri, signal);
  const origin = options.src ? new URL(options.src, options.baseUri).origin : '';
  // A schema must not make the page call other hosts.
  const isSameOrigin = /^https?:/.test(origin) && uri.startsWith(`${origin}/`);
  if (!isSameOrigin) return undefined;
  const { json, url } = await fetchJson(uri, { signal, language: accepted(tag), keepsOrigin: true });
  return redirected && url !== new URL(uri).href ? redirected(json, url) : json;
}

/** Many servers do not fall back from `de-AT` to `de` by themselves. */
function accepted(tag: string): string {
  const [primary] = tag.split('-');
  return primary === tag ? tag : `${tag}, ${primary};q=0.9`;
}
