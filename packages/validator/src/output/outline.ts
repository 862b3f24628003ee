import type { Json } from '../json.js';
import type { Failure, Result, Step } from '../result.js';
import { SchemaError } from '../schema-error.js';
import { annotationOf } from './annotations.js';

/** What an output shows of one result. Like the result it holds no location, and is shared by all ways to it. */
export interface Outline {
  readonly result: Result;
  readonly parts: readonly Part[];
  /** How many units it makes when every way is written out. */
  readonly size: number;
}

/** What one keyword has to say. */
export interface Part {
  readonly keyword: string;
  readonly failure: Failure | undefined;
  readonly annotation: Json | undefined;
  readonly children: readonly (readonly [Step, Outline])[];
}

/** @param complete Whether to keep what neither explains a failure nor leads to an annotation. */
export function outline(root: Result, complete: boolean, maxUnits: number): Outline {
  const annotated = new Map<Result, Outline>();
  const plain = new Map<Result, Outline>();

  /** Annotations count only where every schema on the way has passed. */
  function visit(result: Result, annotates: boolean): Outline {
    const known = (annotates ? annotated : plain).get(result);
    if (known) return known;
    const { node, valid } = result;
    const parts: Part[] = [];
    let size = 1;
    for (const keyword of node.schema === false ? [''] : Object.keys(node.schema)) {
      const [failure, ...further] = result.failures.filter((failure) => failure.keyword === keyword);
      if (!complete && !valid && !failure) continue;
      const steps = result.steps.filter((step) => step.keyword === keyword);
      const annotation = annotates ? annotationOf(result, keyword, steps) : undefined;
      const children: [Step, Outline][] = [];
      for (const step of steps) {
        if (!complete && step.result.valid !== valid) continue;
        const child = visit(step.result, annotates && step.result.valid && keyword !== 'propertyNames');
        if (!complete && !child.parts[0]) continue;
        children.push([step, child]);
        size += child.size;
      }
      const isRule = complete && node.rules!.some((rule) => rule.keyword === keyword);
      if (isRule || failure || children[0] || annotation !== undefined) {
        parts.push({ keyword, failure, annotation, children });
      }
      for (const failure of further) parts.push({ keyword, failure, annotation, children: [] });
    }
    size += parts.length;
    if (size > maxUnits) {
      throw new SchemaError(`The output has more than ${maxUnits} units; "flag" has none`, node.location);
    }
    const made = { result, parts, size };
    (annotates ? annotated : plain).set(result, made);
    return made;
  }

  return visit(root, root.valid);
}
