import type { Json } from '../json.js';
import type { Result, Step } from '../result.js';

const NOT_ANNOTATIONS = /^\$(schema|id|comment|vocabulary|(dynamic|recursive)?(anchor|ref))$/i;

/** The annotation that a keyword of a passing schema gives, where `steps` are the subschemas that it applied. */
export function annotationOf({ node, instance }: Result, keyword: string, steps: readonly Step[]): Json | undefined {
  const { keywords, idKeyword, refStandsAlone } = node.resource.dialect;
  const value = node.annotation(keyword);
  if (value === undefined || (refStandsAlone && node.one('$ref'))) return undefined;
  const known = keywords.get(keyword);
  if (known) {
    const keys = steps.flatMap(({ key, result }) => (key !== undefined && result.valid ? key : []));
    return known.annotate?.(value, instance, [...new Set(keys)]);
  }
  const lacksContent =
    /^content(Encoding|MediaType|Schema)$/.test(keyword) &&
    (typeof instance !== 'string' || (keyword === 'contentSchema' && !node.annotation('contentMediaType')));
  return lacksContent || keyword === idKeyword || NOT_ANNOTATIONS.test(keyword) ? undefined : value;
}
