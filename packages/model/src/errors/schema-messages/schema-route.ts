import { member, parsePointer, type SchemaNode } from '#validator';
import type { FieldError } from '../field-error.js';

const DESCENDS = /^(properties|items|contains|propertyNames|\w+(Properties|Items))$/;

/** A schema on the way from the root to a failing keyword. */
export interface Stop {
  readonly node: SchemaNode;
  /** The way on from here, one keyword at a time, each with its name or position if it holds several schemas. */
  readonly onward: readonly (readonly string[])[];
  /** How many levels of the value lie between this schema and the failure. */
  readonly levels: number;
}

export function descends([keyword = '']: readonly string[]): boolean {
  return DESCENDS.test(keyword);
}

/** The schemas that validation went through to a unit, outermost first. */
export function routeTo(root: SchemaNode, { keywordLocation, keyword, node: last }: FieldError): Stop[] {
  const keys = parsePointer(keywordLocation?.replace(/^#/, '') ?? '') ?? [];
  const nodes: SchemaNode[] = [];
  const hops: string[][] = [];
  let node: SchemaNode | undefined = root;
  while (node && keys.length > 0) {
    const held = member(node.subschemas, keys[0]!) as NonNullable<SchemaNode['subschemas']>[string] | undefined;
    const hop = keys.splice(0, held instanceof Map || Array.isArray(held) ? 2 : 1);
    nodes.push(node);
    hops.push(hop);
    node = held instanceof Map ? held.get(hop[1]!) : Array.isArray(held) ? held[Number(hop[1])] : held;
  }
  // A dynamic reference may have led somewhere else than where it points.
  hops.push(...keys.map((key) => [key]));
  const stops = nodes.map((node, index) => stop(node, hops.slice(index)));
  return last && keyword && nodes.at(-1) !== last ? [...stops, stop(last, [[keyword]])] : stops;
}

export function stop(node: SchemaNode, onward: readonly (readonly string[])[]): Stop {
  const isFalse = descends(onward.at(-1)!) && onward.at(-1)![0] !== 'contains';
  return { node, onward, levels: onward.slice(0, -1).filter(descends).length + Number(isFalse) };
}
