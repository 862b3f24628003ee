import type { Segment } from './server-error.js';
import type { ValueNode } from './value-node.js';

/** What servers put around the form's value. Other names stay: `billing.email` is not `email`. */
export const WRAPPER =
  /^(request|(request_?)?body|payload|json|data|attributes|relationships|variables|input|instance|model|dto)$/i;

interface Match {
  /** In the form's own names, as far as it has them. */
  readonly path: readonly Segment[];
  /** How many keys the form has. */
  readonly found: number;
  /** Where those keys lead. */
  readonly node: ValueNode;
}

/** Matches a server's path to the form's names, with as few of its leading wrappers removed as possible. */
export function matchKeys(root: ValueNode, path: readonly Segment[]): Match {
  let best = matchFrom(root, path);
  for (const [index, key] of path.entries()) {
    if (best.found === best.path.length || typeof key !== 'string' || !WRAPPER.test(key)) break;
    const match = matchFrom(root, path.slice(index + 1));
    if (best.found === 0 || match.found > best.found || (match.found > 0 && match.found === match.path.length)) {
      best = match;
    }
  }
  return best;
}

function matchFrom(root: ValueNode, segments: readonly Segment[]): Match {
  let node = root;
  let found = 0;
  const path = segments.map((segment, index) => {
    if (found < index) return segment;
    const key = typeof segment === 'string' ? node.findKey(segment, index === segments.length - 1) : segment;
    if (key !== undefined) found++;
    if (typeof key === 'string') node = node.child(key);
    return key ?? segment;
  });
  return { path, found, node };
}
