import { draftDialect, LATEST } from './dialects.js';
import { documentKey } from './iri.js';
import { isObject, member, type JsonObject } from './json.js';
import type { Dialect, Keyword } from './keyword.js';
import { dynamicRefByName } from './keywords/dynamic-ref.js';
import { formatKeyword } from './keywords/format.js';
import { SchemaError } from './schema-error.js';

const OFFICIAL_VOCABULARY =
  /^(https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/)vocab\/(core|applicator|unevaluated|validation|meta-data|format(?:-annotation|-assertion)?|content|hyper-schema)$/;

const V1_URI = /^https?:\/\/json-schema\.org\/v1(\/2026)?#?$/;
/** These add only annotations to 2020-12. */
const OPENAPI_URI = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\/(base|[\d-]{10})#?$/;

const unlabelled = draftDialect(undefined)!;
const V1: Dialect = {
  ...unlabelled,
  uri: 'https://json-schema.org/v1',
  keywords: new Map([
    ...unlabelled.keywords,
    ['$dynamicRef', dynamicRefByName],
    ['format', formatKeyword(false, true)],
  ]),
};

/** The dialect of a meta-schema that need not be supplied. */
export function officialDialect(uri: string | undefined): Dialect | undefined {
  return V1_URI.test(uri ?? '') ? V1 : draftDialect(OPENAPI_URI.test(uri ?? '') ? LATEST : uri);
}

/**
 * The dialect of a custom meta-schema, before custom keywords are added.
 * @param supplied Finds a custom meta-schema.
 * @param custom The custom keywords, which may bring vocabularies of their own.
 */
export function dialectOf(
  uri: string | undefined,
  documents: readonly Supplied[],
  custom: Keyword[],
  location: string,
): Dialect {
  const seen = new Set<unknown>();
  let vocabularies: JsonObject | undefined;
  let current = uri;
  let base: Dialect | undefined;
  while (!(base = officialDialect(current))) {
    const metaSchema = findDocument(documents, current!);
    if (!isObject(metaSchema)) {
      const reason = `The meta-schema "${current}" is unknown: name a draft, or supply it in "schemas"`;
      throw new SchemaError(reason, location, metaSchema === undefined ? [current!] : []);
    }
    if (seen.has(metaSchema)) throw new SchemaError(`The meta-schema "${current}" extends only itself`, location);
    seen.add(metaSchema);
    const [declared, parent] = [member(metaSchema, '$vocabulary'), member(metaSchema, '$schema')];
    if (isObject(declared)) vocabularies ??= declared;
    const draft = Object.keys(vocabularies ?? {})
      .map((name) => OFFICIAL_VOCABULARY.exec(name))
      .find(Boolean);
    current = draft ? `${draft[1]}schema` : typeof parent === 'string' ? parent : undefined;
  }

  return { ...base, uri: uri!, keywords: vocabularies ? select(base, vocabularies, custom, location) : base.keywords };
}

function select(base: Dialect, vocabularies: JsonObject, custom: Keyword[], location: string): Map<string, Keyword> {
  const used = new Map<string | undefined, unknown>([['core', true]]);
  for (const [uri, required] of Object.entries(vocabularies)) {
    const name = OFFICIAL_VOCABULARY.exec(uri)?.[2];
    if (!name && required && !custom.some((keyword) => keyword.vocabulary === uri)) {
      throw new SchemaError(`The meta-schema requires the unknown vocabulary "${uri}"`, location);
    }
    used.set(name, required);
  }
  const vocabularyOf = (name: string, { holds }: Keyword) => {
    if (/^(\$|definitions)/.test(name)) return 'core';
    if (name === 'format') return used.has(name) ? name : 'format-annotation';
    if (name.startsWith('unevaluated') && base.keywords.has('prefixItems')) return 'unevaluated';
    return holds ? 'applicator' : 'validation';
  };
  const keywords = new Map([...base.keywords].filter((entry) => used.has(vocabularyOf(...entry))));
  // 2019-09 has one vocabulary for formats, which asserts where it is required.
  return used.has('format-assertion') || used.get('format') ? keywords.set('format', formatKeyword(true)) : keywords;
}

/** A document and its key, as it was given: none can be read before its dialect is known. */
type Supplied = readonly [key: string, document: unknown];

function findDocument(documents: readonly Supplied[], uri: string): unknown {
  const key = documentKey(uri);
  const isNamed = ([, document]: Supplied) => {
    const id = member(document, '$id') ?? member(document, 'id');
    return typeof id === 'string' && documentKey(id) === key;
  };
  return (documents.find(([given]) => given === key) ?? documents.find(isNamed))?.[1];
}
