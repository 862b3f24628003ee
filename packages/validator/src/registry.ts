import { draftDialect } from './dialects.js';
import { documentKey, resolveIri, splitFragment } from './iri.js';
import { isObject, member, type JsonObject, type Key } from './json.js';
import type { Dialect, Keyword } from './keyword.js';
import { LIMITS } from './limits.js';
import { needed, type Extras } from './needs-extras.js';
import { appendKey, parsePointer, valueAt } from './pointer.js';
import { SchemaError } from './schema-error.js';
import { SchemaNode, type Resource, type Subschemas } from './schema-node.js';

export interface DocumentOptions {
  /** Other schema documents, by URI. */
  schemas?: Record<string, unknown>;
  /** The meta-schema to assume where there is no `$schema`. */
  dialect?: string;
  /** The URI that the schema was retrieved from. */
  baseUri?: string;
}

export interface RegistryOptions extends DocumentOptions {
  keywords?: Record<string, Keyword>;
  /** Without them, compiling a schema that uses one throws `NeedsExtras`. */
  extras?: Extras | undefined;
  /** Gives a node another schema, before the subschemas in it are read. Its identifiers must stay. */
  rewrite?(schema: JsonObject, node: SchemaNode): JsonObject;
}

type Surroundings = Pick<Resource, 'uri' | 'dialect'>;

/** The documents of one compiled schema, as nodes that references can find. */
export class Registry {
  readonly root: SchemaNode;
  /** Every node so far, by its id. */
  readonly nodes: SchemaNode[] = [];
  readonly options: RegistryOptions;

  readonly #schema: unknown;
  readonly #documents = new Map<string, unknown>();
  readonly #resources = new Map<string, Resource>();
  readonly #dialects = new Map<string | undefined, Dialect>();
  readonly #strays = new Map<string, SchemaNode>();
  readonly #standIns = new Set<SchemaNode>();

  constructor(schema: unknown, options: RegistryOptions) {
    this.options = options;
    this.#schema = schema;
    const base = splitFragment(options.baseUri ?? '')[0];
    for (const [uri, document] of Object.entries(options.schemas ?? {})) {
      this.#documents.set(documentKey(resolveIri(uri, base)), document);
    }
    this.root = this.#addDocument(base, schema, this.#dialect(options.dialect, `${base}#`));
  }

  /** Whether the node stands in for an official meta-schema that was not supplied. */
  isStandIn(node: SchemaNode): boolean {
    return this.#standIns.has(node);
  }

  hasDocument(uri: string): boolean {
    return this.#resource(uri) !== undefined;
  }

  /** The schema at an absolute IRI. */
  find(iri: string): SchemaNode | undefined {
    const [uri, fragment] = splitFragment(iri);
    const resource = this.#resource(uri);
    if (!resource)
      return (this.options.extras?.officialDialect ?? draftDialect)(uri) ? this.#standIn(uri, fragment) : undefined;
    const keys = parsePointer(fragment);
    return keys ? this.#descend(resource.root, keys) : resource.anchors.get(fragment);
  }

  /** A node for a schema that no document holds, at the location of another. It must have no identifier. */
  addBeside(node: SchemaNode, schema: JsonObject): SchemaNode {
    return this.#add(schema, 0, node.resource, node, undefined, '');
  }

  #resource(uri: string): Resource | undefined {
    const key = documentKey(uri);
    if (this.#resources.has(key)) return this.#resources.get(key);
    const { dialect } = this.root.resource;
    const assumed = this.options.dialect ? this.#dialect(this.options.dialect, uri) : dialect;
    if (this.#documents.has(key)) return this.#addDocument(uri, this.#documents.get(key), assumed).resource;
    // The identifier may be declared inside any document that has not been read yet.
    for (const [other, document] of this.#documents) {
      try {
        if (!this.#resources.has(other)) this.#addDocument(other, document, assumed);
      } catch (error) {
        // A broken document matters only once something refers to it.
        if (!(error instanceof SchemaError)) throw error;
      }
      if (this.#resources.has(key)) break;
    }
    return this.#resources.get(key);
  }

  #standIn(uri: string, fragment: string): SchemaNode {
    const node = this.#add(fragment ? true : { type: ['object', 'boolean'] }, 0, {
      uri: `${uri}?unchecked`,
      dialect: this.#dialect(undefined, uri),
    });
    this.#standIns.add(node);
    return node;
  }

  #descend(node: SchemaNode, keys: string[]): SchemaNode | undefined {
    const [keyword, key] = keys;
    if (keyword === undefined) return node;
    const held = member(node.subschemas, keyword) as Subschemas | undefined;
    const child = held instanceof Map ? held.get(key!) : Array.isArray(held) ? member(held, key!) : held;
    if (child instanceof SchemaNode && child.parent === node && child.keyword === keyword) {
      return this.#descend(child, keys.slice(child === held ? 1 : 2));
    }
    // No keyword holds a schema here, as in OpenAPI's `components`, but the reference says that it is one.
    const schema = valueAt(node.schema, keys);
    if (!isSchema(schema)) return undefined;
    const path = keys.reduce(appendKey, '');
    const stray = this.#strays.get(node.id + path) ?? this.#add(schema, 0, node.resource, node, undefined, path);
    this.#strays.set(node.id + path, stray);
    return stray;
  }

  #addDocument(uri: string, schema: unknown, dialect: Dialect): SchemaNode {
    if (!isSchema(schema)) throw new SchemaError('A schema must be an object or a boolean', `${uri}#`);
    const node = this.#add(schema, 0, { uri, dialect });
    this.#resources.set(documentKey(uri), node.resource);
    return node;
  }

  #add(
    schema: JsonObject | boolean,
    depth: number,
    around: Surroundings,
    parent?: SchemaNode,
    keyword?: string,
    key?: Key,
  ): SchemaNode {
    const node = new SchemaNode(this.nodes.length, schema, parent, keyword, key);
    this.nodes.push(node);
    const { $id, id, $anchor, $dynamicAnchor } = schema as JsonObject;
    if (parent && ($id ?? id ?? $anchor ?? $dynamicAnchor) === undefined) node.resource = parent.resource;
    else this.#identify(node, around);
    if (depth > LIMITS.schemaDepth) {
      throw new SchemaError(`The schema nests deeper than ${LIMITS.schemaDepth} levels`, `${around.uri}#`);
    }
    if (node.id >= LIMITS.schemas) {
      throw new SchemaError(`The schema has more than ${LIMITS.schemas} subschemas`, `${around.uri}#`);
    }
    if (typeof schema === 'boolean') return node;
    node.schema = schema = this.options.rewrite?.(schema, node) ?? schema;
    for (const name in schema) {
      const holds = node.resource.dialect.keywords.get(name)?.holds;
      const held = holds && this.#addHeld(node, name, schema[name], holds, depth + 1);
      if (held) (node.subschemas ??= {})[name] = held;
    }
    return node;
  }

  /** What is no schema is passed over here, and reported by its keyword if the root can reach it. */
  #addHeld(node: SchemaNode, keyword: string, value: unknown, holds: string, depth: number): Subschemas | undefined {
    const add = (schema: JsonObject | boolean, key?: Key) =>
      this.#add(schema, depth, node.resource, node, keyword, key);
    if (holds === 'map') {
      if (!isObject(value)) return undefined;
      const entries = new Map<string, SchemaNode>();
      for (const name of Object.keys(value)) {
        const schema = value[name];
        if (isSchema(schema)) entries.set(name, add(schema, name));
      }
      return entries;
    }
    if (Array.isArray(value)) return value.every(isSchema) ? value.map(add) : undefined;
    return isSchema(value) ? add(value) : undefined;
  }

  /** Gives the node its resource, a new one if it has an identifier, and records its anchors. */
  #identify(node: SchemaNode, around: Surroundings): void {
    const { parent } = node;
    const declared = node.annotation('$schema');
    const declaredDialect = typeof declared === 'string' && (!parent || hasIdentifier(node)) ? declared : undefined;
    const dialect = declaredDialect ? this.#dialect(declaredDialect, `${around.uri}#/$schema`) : around.dialect;
    const shadowed = dialect.refStandsAlone && parent && node.annotation('$ref') !== undefined;
    const id = shadowed ? undefined : node.annotation(dialect.idKeyword);
    const [uri, idAnchor] = typeof id === 'string' ? splitFragment(resolveIri(id, around.uri)) : [around.uri];
    if (parent && uri === around.uri) {
      node.resource = parent.resource;
    } else {
      node.resource = { uri, dialect, root: node, anchors: new Map(), dynamicAnchors: new Map() };
      if (!this.#resources.has(documentKey(uri))) this.#resources.set(documentKey(uri), node.resource);
    }
    const { anchors, dynamicAnchors, root } = node.resource;
    const anchor = node.get('$anchor');
    const dynamicAnchor = node.get('$dynamicAnchor');
    if (idAnchor) anchors.set(idAnchor, node);
    if (typeof anchor === 'string') anchors.set(anchor, node);
    if (typeof dynamicAnchor === 'string') {
      anchors.set(dynamicAnchor, node);
      dynamicAnchors.set(dynamicAnchor, node);
    }
    if (root === node && node.get('$recursiveAnchor') === true) dynamicAnchors.set('', node);
  }

  #dialect(uri: string | undefined, location: string): Dialect {
    let dialect = this.#dialects.get(uri);
    if (!dialect) {
      const { extras } = this.options;
      const custom = this.options.keywords ?? {};
      const base =
        draftDialect(uri) ??
        needed(extras).dialectOf(uri, [...this.#documents, ['', this.#schema]], Object.values(custom), location);
      dialect = { ...base, extras, keywords: new Map([...base.keywords, ...Object.entries(custom)]) };
      this.#dialects.set(uri, dialect);
    }
    return dialect;
  }
}

function isSchema(value: unknown): value is JsonObject | boolean {
  return typeof value === 'boolean' || isObject(value);
}

function hasIdentifier(node: SchemaNode): boolean {
  return typeof (node.annotation('$id') ?? node.annotation('id')) === 'string';
}
