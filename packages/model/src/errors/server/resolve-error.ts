import { percentDecode, splitFragment, type SchemaNode } from '#validator';
import type { Session } from '../../fields/pass.js';
import { REFERENCES } from '../../schema/closure.js';
import { isMissing } from '../field-error.js';
import { couldCause } from './derive-params.js';
import { resolveLocation, type ResolvedError, type Step } from './resolve-location.js';
import type { SchemaPaths } from './schema-paths.js';
import { APPLIES_TO_MEMBERS, isApplicator } from './select-errors.js';
import type { ServerError } from './server-error.js';
import { unescapeKey } from './split-location.js';
import type { ValueNode } from './value-node.js';

export interface Context {
  readonly session: Session;
  readonly root: ValueNode;
  readonly paths: SchemaPaths;
}

const MAX_TOKENS = 1000;
const HOLDS_SEVERAL = /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties|dependentSchemas|dependencies)$/;

export function resolveError(context: Context, error: ServerError): ResolvedError {
  const located = resolveLocation(context.root, error);
  const { instance } = located;
  const path = error.evaluationPath ?? evaluationPathOf(context, error, instance);
  const followed = path === undefined ? undefined : follow(context, error, path, instance);
  if (followed) return followed;
  const written = path ?? error.schemaLocation;
  const last = written?.slice(written.lastIndexOf('/') + 1);
  const keyword = error.keyword ?? (last && /^[$\w]+$/.test(last) && last !== instance.key ? last : undefined);
  return { ...located, keyword, keywordLocation: path };
}

/** The evaluation path for an error's schema location. */
function evaluationPathOf({ paths, session }: Context, error: ServerError, instance: ValueNode): string | undefined {
  if (error.schemaLocation === undefined) return undefined;
  const [uri, pointer] = splitFragment(error.schemaLocation);
  const cut = pointer.lastIndexOf('/');
  const keyword = unescapeKey(pointer.slice(cut + 1));
  const owners = (at: ValueNode | undefined) =>
    at && cut >= 0 && error.keyword !== ''
      ? paths.to(at, pointer.slice(0, cut)).filter(({ node }) => node.annotation(keyword) !== undefined)
      : [];
  let found = owners(instance);
  if (found.length === 0 && isMissing({ keyword })) found = owners(instance.parent);
  if (found.length > 1) {
    const inDocument = found.filter(({ node }) => node.resource.uri === uri);
    if (uri && inDocument.length > 0) found = inDocument;
    found = [...found.filter(({ node }) => couldCause(session, { error, instance, keyword, node })), ...found];
  }
  return found[0] ? found[0].evaluationPath + pointer.slice(cut) : paths.to(instance, pointer)[0]?.evaluationPath;
}

/** Follows an evaluation path through the value, and through the form's schema as far as it matches. */
function follow(
  { session, root }: Context,
  error: ServerError,
  path: string,
  target: ValueNode,
): ResolvedError | undefined {
  const tokens = path.slice(path.startsWith('/') ? 0 : path.indexOf('#') + 1).split('/', MAX_TOKENS);
  const decode = (token: string) => unescapeKey(path.startsWith('/') ? token : percentDecode(token));
  const ancestors = target.path;
  const steps: Step[] = [];
  let node: SchemaNode | undefined = session.schema.root;
  let instance = root;
  let last: string | undefined;
  if (tokens[0] !== '') return undefined;

  for (let index = 1; index < tokens.length && last === undefined;) {
    const keyword = decode(tokens[index++]!);
    const next = ancestors[instance.depth];
    const descends = APPLIES_TO_MEMBERS.test(keyword);
    const hasBranch = HOLDS_SEVERAL.test(keyword) || (keyword === 'items' && /^\d+$/.test(tokens[index] ?? ''));
    const isAtEnd = index === tokens.length;
    const entersAtEnd = !hasBranch && (descends ? !!next : error.keyword === '' || !!error.passed);
    if (!isApplicator(keyword) || (isAtEnd && !entersAtEnd)) {
      if (!isAtEnd && !isMissing({ keyword })) return undefined;
      last = keyword;
      continue;
    }
    if (descends && !next) return undefined;
    let branch = hasBranch ? decode(tokens[index++]!) : undefined;
    if (keyword === 'properties' && branch !== next!.key) {
      // The key is not escaped, and so may take up several tokens.
      const extra = next!.key!.split('/').length - 1;
      branch = tokens.slice(index - 1, (index += extra)).join('/');
      if (branch !== next!.key && percentDecode(branch) !== next!.key) return undefined;
      branch = next!.key;
    }
    if (descends) instance = next!;
    node = findThroughRefs(node, (owner) => subschemaOf(owner, keyword, branch));
    steps.push({ keyword, branch, instance, node });
  }

  const keyword = error.keyword ?? (last || undefined);
  const owner = findThroughRefs(node, (at) => (!keyword || at.annotation(keyword) !== undefined ? at : undefined));
  // Some tools put `required` where the missing property would be.
  if (instance !== target && !(instance === target.parent && isMissing({ keyword }))) return undefined;
  const named = instance === target ? error : { ...error, params: { missing: [target.key!] } };
  const isFalse = keyword === undefined && owner?.schema === false;
  return {
    error: named,
    instance,
    steps,
    exact: true,
    keyword: isFalse ? '' : keyword,
    node: owner,
    keywordLocation: path,
  };
}

function subschemaOf(node: SchemaNode, keyword: string, branch: string | undefined): SchemaNode | undefined {
  return branch === undefined ? node.one(keyword) : (node.map(keyword).get(branch) ?? node.list(keyword)[+branch]);
}

/** Looks in a node, and then in what it refers to, for the tools that leave `$ref` out of their paths. */
function findThroughRefs(
  start: SchemaNode | undefined,
  look: (node: SchemaNode) => SchemaNode | undefined,
): SchemaNode | undefined {
  const nodes = new Set([start]);
  for (const node of nodes) {
    const found = node && look(node);
    if (found) return found;
    for (const keyword of REFERENCES) nodes.add(node?.one(keyword));
  }
  return undefined;
}
