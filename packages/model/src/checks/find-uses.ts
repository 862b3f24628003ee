import {
  appendKey,
  isObject,
  locate,
  member,
  ROOT_LOCATION,
  type Json,
  type Location,
  type Place,
  type Result,
  type Step,
} from '#validator';
import { isBlank } from '../common/blank.js';
import { isUnion } from '../errors/field-error.js';
import type { Field } from '../fields/field.js';
import { rangeOf } from './range-of.js';

/** A value that has a `valueRange`. */
export interface Use {
  readonly range: string;
  readonly value: Json;
  readonly place: Place;
  readonly instanceLocation: string;
  readonly keywordLocation: string;
}

/** An object that `valueUniqueKeys` speaks of. */
interface Row {
  /** Where the keyword applies: at the object itself, or above the list that it is in. */
  readonly holder: string;
  readonly pointer: string;
  readonly value: Json | undefined;
}

/** A value that `valueDefine` puts into a set. */
export interface Definition {
  readonly range: string;
  readonly value: Json;
  readonly pointer: string;
  readonly identifies: Row | undefined;
}

interface Way {
  readonly at: Location;
  readonly place: Place;
  readonly field: Field | undefined;
  /** By range. `undefined` inside a schema that is only tried, which defines nothing. */
  readonly rows: ReadonlyMap<string, Row> | undefined;
}

/** What a validation has met of ranges. A row that is still being filled in defines its values too. */
export function findUses(root: Result, rootField: Field): { uses: Use[]; definitions: Definition[] } {
  const uses: Use[] = [];
  const definitions: Definition[] = [];
  const visited = new Set<string>();

  function visit(result: Result, { at, place, field, rows }: Way): void {
    const { node, instance: value } = result;
    const pointer = at.instanceLocation;
    const visitKey = `${node.id} ${rows?.size} ${pointer}`;
    if (visited.has(visitKey)) return;
    visited.add(visitKey);

    const unique = rangeOf(node, 'valueUniqueKeys');
    if (rows && unique !== undefined) rows = new Map(rows).set(unique, { holder: pointer, pointer, value });
    const defined = rangeOf(node, 'valueDefine');
    if (rows && defined !== undefined && !isBlank(value)) {
      definitions.push({ range: defined, value, pointer, identifies: rows.get(defined) });
    }
    const range = rangeOf(node, 'valueRange');
    // Nobody need be asked about a value that its own schema refuses.
    if (range !== undefined && value !== null && result.failures.every(({ keyword }) => keyword === 'valueRange')) {
      const keywordLocation = appendKey(at.evaluationPath, 'valueRange');
      uses.push({ range, value, place, instanceLocation: pointer, keywordLocation });
    }

    for (const step of result.steps) {
      const { key } = step;
      if (!step.result.reads) continue;
      const next = locate(at, step);
      const inner = key === undefined ? place : { parent: place, key, value: step.result.instance };
      const isRow = step.keyword === 'propertyNames' || (typeof key === 'number' && isObject(inner.value));
      const row = { pointer: next.instanceLocation, value: isRow ? member(value, key!) : undefined };
      const below = rows && isRow ? new Map([...rows].map(([name, { holder }]) => [name, { ...row, holder }])) : rows;
      visit(step.result, {
        at: next,
        place: inner,
        field: key === undefined ? field : field?.child(key),
        rows: applies(step, result, field) ? below : undefined,
      });
    }
  }

  if (root.reads)
    visit(root, { at: ROOT_LOCATION, place: { value: root.instance }, field: rootField, rows: new Map() });
  return { uses, definitions };
}

function applies({ keyword, result }: Step, parent: Result, field: Field | undefined): boolean {
  if (keyword === 'if' || keyword === 'not') return false;
  if (isUnion(keyword) && !result.valid) {
    const isFollowed = !!field?.shape.applied.followed.includes(result.node);
    return isFollowed || !parent.steps.some((step) => step.keyword === keyword && step.result.valid);
  }
  return result.valid || keyword !== 'contains';
}
