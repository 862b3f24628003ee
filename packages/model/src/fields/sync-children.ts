import { isObject, keysOf, member, SchemaError, type Json, type Key } from '#validator';
import { isBlank } from '../common/blank.js';
import { FORM_LIMITS } from '../common/limits.js';
import { sameItems } from '../common/same-items.js';
import { newPart, partsOf, rowsOf, withInput, type Part } from '../parts/part.js';
import { withMembers } from '../parts/with-value.js';
import { allowsNothing, itemSources, propertySources, type Member } from '../schema/members.js';
import { fillsChildren } from './defaults.js';
import { Field, fieldsByOrigin, type Role } from './field.js';
import type { Pass } from './pass.js';
import { sync } from './sync.js';
import { withItems } from './values.js';

/** @param rebuilds Whether the schema may have other children for it now, or other schemas for them. */
export function syncChildren(pass: Pass, field: Field, rebuilds: boolean, fills: boolean): void {
  const { kind, value, children, shape } = field;
  if (field.deferred && !isBlank(value)) field.part = withInput(field.part, { opened: true });
  if (kind === 'list' || kind === 'checkboxes')
    Object.assign(field.part.origin, { positions: shape.positions, isSet: kind === 'checkboxes' });
  fills &&= fillsChildren(field);
  if ((kind === 'object' || kind === 'list') && !field.collapsed && !field.isUnbuilt)
    return (kind === 'list' ? syncList : syncObject)(pass, field, rebuilds || !isAligned(field), fills);
  if (!children[0]) return;
  field.children = [];
  field.part = { ...field.part, children: partsOf(field.part).filter((part) => part.value !== undefined) };
}

/** Whether a field's children are those of its part, and none of these has lost its value. */
function isAligned({ part, children, kind }: Field): boolean {
  const parts = partsOf(part);
  const isSame = (child: Field, index: number) => {
    const { origin, name, value } = parts[index]!;
    const isKept = value !== undefined || child.part.value === undefined;
    return origin === child.part.origin && (name ?? index) === child.key && isKept;
  };
  return (
    typeof children[0]?.key === (kind === 'list' ? 'number' : 'string') &&
    parts.length === children.length &&
    children.every(isSame)
  );
}

function isCurrent(child: Field, part: Part, fills: boolean): boolean {
  return part === child.part && !child.stale && !child.live && child.fills === fills;
}

function syncObject(pass: Pass, field: Field, rebuilds: boolean, fills: boolean): void {
  const { policy, presenter } = pass.context;
  const { part: before, shape } = field;
  if (rebuilds) {
    const part = policy.members(pass, field);
    field.part = { ...part, children: presenter?.arrange(field, partsOf(part)) ?? partsOf(part) };
    attach(pass, field, (key) => (shape.members.has(key as string) ? 'property' : 'entry'));
  }
  const parts = partsOf(field.part);
  const changes = new Map<string, Json | undefined>();
  let synced: Part[] | undefined;
  field.children.forEach((child, index) => {
    if (!rebuilds && isCurrent(child, parts[index]!, fills)) return;
    const name = child.key as string;
    const part = sync(pass, child, memberOf(field, name), parts[index]!, fills);
    if (part !== parts[index]) (synced ??= [...parts])[index] = part;
    if (part.value !== member(before.value, name)) changes.set(name, part.value);
  });
  if (rebuilds && isObject(before.value))
    for (const name of keysOf(before.value)) if (!field.child(name)) changes.set(name, undefined);
  const children = synced ?? parts;
  const isSame =
    changes.size === 0 && field.input === before.input && (!rebuilds || sameItems(children, partsOf(before)));
  field.part = isSame && (rebuilds || !synced) ? before : withMembers(field.part, children, changes);
}

function memberOf({ shape }: Field, name: string): Member {
  const declared = shape.members.get(name);
  if (declared) return declared;
  const sources = propertySources(shape.nodes, name);
  // A new entry has no name yet, and looks like what it will most likely become.
  const isOpen = !name.trim() && (sources.length === 0 || allowsNothing(sources));
  const [pattern] = isOpen ? shape.nodes.flatMap((node) => [...node.map('patternProperties').values()]) : [];
  return { sources: pattern ? [pattern] : sources, required: false };
}

function syncList(pass: Pass, field: Field, rebuilds: boolean, fills: boolean, isRepeat = false): void {
  const { shape, value } = field;
  const { positions } = shape;
  let length = Array.isArray(value) ? value.length : 0;
  if (rebuilds) {
    const rows = rowsOf(field.part);
    const children = Array.from({ length: Math.max(length, positions) }, (_, i) => rows[i] ?? newPart(undefined));
    if (!sameItems(children, partsOf(field.part))) field.part = { ...field.part, children };
    attach(pass, field, (key) => ((key as number) < positions ? 'position' : 'row'));
  }
  const parts = partsOf(field.part);
  const minimum = shape.limit('minItems');
  const row: Member = { sources: itemSources(shape.nodes, positions), required: false };
  const synced = field.children.map((child, index) => {
    // A default must not open a gap before it.
    const fillsItem = fills && index <= length;
    if (!rebuilds && isCurrent(child, parts[index]!, fillsItem)) return parts[index]!;
    const given = index < positions ? { sources: itemSources(shape.nodes, index), required: index < minimum } : row;
    const part = sync(pass, child, given, parts[index]!, fillsItem);
    if (part.value !== undefined) length = Math.max(length, index + 1);
    return part;
  });
  if (sameItems(synced, parts)) return;
  const isSameValue = synced.every((part, index) => part.value === parts[index]!.value);
  field.part = isSameValue ? { ...field.part, children: synced } : withItems(field, synced);
  // A change in one position may have filled or dropped the gaps before it.
  if (!isRepeat && !sameItems(partsOf(field.part), synced)) syncList(pass, field, false, fills, true);
}

/** Gives each child of a field's part its field: the one that it had, else after a load the one that was in its place. */
function attach(pass: Pass, parent: Field, roleOf: (key: Key) => Role): void {
  const keys = partsOf(parent.part).map(({ name }, index) => name ?? index);
  const children = partsOf(parent.part).map(({ origin }, index) => {
    const key = keys[index]!;
    const own = fieldsByOrigin.get(origin);
    if (own?.parent === parent) {
      if (parent.child(own.key!) !== own) for (const returned of own.all()) pass.changed.add(returned);
      return own;
    }
    const placed = parent.children[0] && parent.child(key);
    if (placed?.key === key && !fieldsByOrigin.has(placed.part.origin)) return placed;
    if (++pass.created > FORM_LIMITS.fields)
      throw new SchemaError(`The form has more than ${FORM_LIMITS.fields} fields`, parent.sources[0]?.location ?? '#');
    return new Field(parent, key, roleOf(key));
  });
  let isSame = sameItems(children, parent.children);
  children.forEach((child, index) => {
    const key = keys[index]!;
    const role = roleOf(key);
    if (child.key === key && child.role === role) return;
    Object.assign(child, { key, role, stale: true });
    pass.changed.add(child);
    isSame = false;
  });
  if (!isSame) parent.children = children;
}
