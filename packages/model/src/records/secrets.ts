import { member, type Json, type SchemaNode } from '#validator';
import { sameItems } from '../common/same-items.js';
import { isFileFormat, isSensitive } from '../fields/control.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { ABSENT, assemble, partsOf, withInput, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import { reachOf, reachOfMember } from '../schema/closure.js';
import { hintIn } from '../schema/hints.js';
import { itemSources } from '../schema/members.js';
import { widgetName } from '../ui-schema/widget-names.js';

/** What is known of a place in the value, also where no field shows it: in the saved record, or in hidden data. */
export interface Place {
  readonly nodes: readonly SchemaNode[];
  readonly uploads: boolean | undefined;
  /** What the UI schema has for it. */
  readonly pieces: readonly (Json | undefined)[];
  /** Its field or, for a row, any of its list. */
  readonly field: Field | undefined;
}

export function placeOfField(field: Field): Place {
  return {
    nodes: reachOf([...field.sources, ...(field.shape?.nodes ?? [])]),
    pieces: field.presentation.pieces,
    uploads: field.context?.uploads,
    field,
  };
}

export function placeIn({ nodes, pieces, field, uploads }: Place, key: string | number): Place {
  const child = field?.child(key) ?? (typeof key === 'number' ? field?.children.at(-1) : undefined);
  const isItem = typeof key === 'number';
  const inner = (piece: Json | undefined) =>
    isItem
      ? [member(piece, 'items')].map((items) => (Array.isArray(items) ? items[key] : items))[0]
      : member(piece, key);
  return {
    nodes: isItem ? reachOf(itemSources(nodes, key)) : reachOfMember(nodes, key),
    pieces: pieces.map(inner).filter(Boolean),
    field: child,
    uploads,
  };
}

/** Under any variant or condition, as the value may be that of another. */
export function holdsSecret({ nodes, pieces, field, uploads }: Place, { value }: Part): boolean {
  // What an upload has answered is no file.
  const hidesFiles = !uploads || (typeof value === 'string' && value.startsWith('data:'));
  const asksForIt = (piece: Json | undefined) => {
    const widget = member(piece, 'ui:widget') ?? member(member(piece, 'ui:options'), 'widget');
    return typeof widget === 'string' && ['password', hidesFiles && 'file'].includes(widgetName(widget));
  };
  const isSecret = (node: SchemaNode) =>
    asksForIt(node.schema) ||
    node.annotation('writeOnly') === true ||
    node.annotation('format') === 'password' ||
    (hidesFiles && isFileFormat(node.annotation('format'))) ||
    hintIn([node], 'secret') === true;
  return (!!field?.shape && isSensitive(field)) || nodes.some(isSecret) || pieces.some(asksForIt);
}

/**
 * A part without the passwords, keys and files in it, wherever it keeps one.
 * @param standIn What takes the place of one.
 */
export function withoutSecrets(part: Part, given: Place, standIn: (secret: Part) => Part = () => ABSENT): Part {
  const own = fieldsByOrigin.get(part.origin);
  const place = own ? { ...given, field: own } : given;
  if (holdsSecret(place, part)) return standIn(part);
  const children = partsOf(part)
    .map((child, index) => withoutSecrets(child, placeIn(place, child.name ?? index), standIn))
    .filter((child) => child !== ABSENT);
  const isWhole = sameItems(children, partsOf(part));
  const value = isWhole || !part.value || typeof part.value !== 'object' ? part.value : assemble(children, part.value);
  const clean = (other: Part['value']) => {
    if (other === part.value) return value;
    if (!other || typeof other !== 'object') return other;
    const bare = { ...withValue(part, other), input: {}, loaded: undefined, preset: undefined };
    return withoutValues(bare, place).value;
  };
  const [loaded, preset] = [clean(part.loaded), clean(part.preset)];
  const hidden = Object.entries(part.input.hidden ?? {}).flatMap(([key, data]) => {
    const rest = withoutSecrets(data, key.startsWith('property:') ? placeIn(place, data.name!) : place);
    return rest === ABSENT ? [] : [[key, rest] as const];
  });
  if (isWhole && loaded === part.loaded && preset === part.preset && !part.input.hidden) return part;
  return withInput(
    { ...part, children, value, loaded, preset },
    // JSON that is typed as text holds all that is in it.
    { hidden: hidden[0] && Object.fromEntries(hidden), ...(value !== part.value && { typed: undefined }) },
  );
}

/** The same for a value alone. */
function withoutValues(part: Part, given: Place): Part {
  const place = { ...given, field: fieldsByOrigin.get(part.origin) ?? given.field };
  if (holdsSecret(place, part)) return ABSENT;
  if (!part.value || typeof part.value !== 'object') return part;
  const children = partsOf(part).map((child, index) => withoutValues(child, placeIn(place, child.name ?? index)));
  return { ...part, value: assemble(children, part.value) };
}
