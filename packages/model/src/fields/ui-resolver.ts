import { isObject, member, type Json, type JsonObject, type SchemaNode } from '#validator';
import { sameItems } from '../common/same-items.js';
import type { Part } from '../parts/part.js';
import type { Shape } from '../schema/shape.js';
import { changedShape, listingNodes, originalShape, presentedShape } from '../ui-schema/presented-shape.js';
import { readOptions, type OnBadKey } from '../ui-schema/read-options.js';
import type { UiOptions } from '../ui-schema/ui-options.js';
import { TEXT_WIDGETS, widgetName } from '../ui-schema/widget-names.js';
import type { Field } from './field.js';
import type { Presentation, Presenter } from './pass.js';
import { inOrder } from './ui-order.js';
import { definedPieces, pieceFor, piecesForBranch } from './ui-pieces.js';

/** What one shape comes to under some pieces of the UI schema. The rows of a list share one. */
interface Resolution extends Presentation {
  /** Those that its parent has for it. `pieces` adds those of its references and chosen branches. */
  readonly given: readonly JsonObject[];
}

/** Gives each field its `ui`: the UI schema over the same keys in the schema, over `ui:globalOptions`, over hints. */
export class UiResolver implements Presenter {
  readonly #byShape = new WeakMap<Shape, Resolution[]>();
  readonly #global: JsonObject;

  constructor(
    private readonly uiSchema: Json | undefined,
    private readonly warn: OnBadKey,
    private readonly hinted?: (shape: Shape, ui: UiOptions) => UiOptions,
  ) {
    if (!isObject(uiSchema ?? {})) warn();
    this.#global = this.#read({ 'ui:options': member(uiSchema, 'ui:globalOptions') ?? {} });
  }

  present(field: Field, presented: Shape): Presentation {
    const shape = originalShape(presented);
    const given = (field.parent?.presentation.pieces.map((piece) => pieceFor(field, piece)) ?? [this.uiSchema]).filter(
      isObject,
    );
    const known = this.#byShape.get(shape) ?? [];
    let resolution = known.find((other) => sameItems(other.given, given));
    if (!resolution) this.#byShape.set(shape, [...known, (resolution = this.#resolve(shape, given))]);
    return resolution;
  }

  arrange(field: Field, members: readonly Part[]): readonly Part[] {
    return field.ui.order ? inOrder(field, members, field.ui.order) : members;
  }

  #read(piece: Json | undefined): JsonObject {
    return isObject(piece) ? readOptions(piece, this.warn) : {};
  }

  #resolve(shape: Shape, given: readonly JsonObject[]): Resolution {
    const { nodes, deciders } = shape.applied;
    const own = [...given, ...definedPieces(this.uiSchema, shape.ownNodes)];
    let pieces = own;
    for (const node of nodes) pieces = [...piecesForBranch(pieces, node), ...pieces];
    pieces = [...new Set([...pieces, ...definedPieces(this.uiSchema, nodes)])];
    // The title of a variant names it in the picker, and not the field.
    const read = (piece: Json, isVariant: boolean) =>
      Object.entries(this.#read(piece)).filter(([name]) => !isVariant || name !== 'title');
    const ranked = [...nodes.filter((node) => deciders.has(node)), ...shape.ownNodes];
    // A checkbox group has no rows, so what is said of the choices of its items is said of it.
    const items = shape.kind === 'checkboxes' ? pieces.map((piece) => member(piece, 'items')).filter(isObject) : [];
    const itemSchemas = shape.kind === 'checkboxes' ? listingNodes(shape).map(({ schema }) => schema) : [];
    const layers = [
      ...pieces.map((piece) => read(piece, !own.includes(piece))),
      ...ranked.map((node) => read(node.schema, deciders.get(node)?.length === 0)),
      ...[...items, ...itemSchemas].map((piece) => read(piece, true).filter(([name]) => name.startsWith('enum'))),
      Object.entries(this.#global),
    ];
    const outright: UiOptions = Object.fromEntries(layers.reverse().flat());
    const ui = Object.freeze({ ...this.hinted?.(shape, outright), ...outright });
    const widget = widgetName(ui.widget ?? ui.inputType ?? '');
    const isSet = shape.kind === 'list' && (/^(checkboxes|tags|select|combobox)$/.test(widget) || ui.multiSelect);
    const choices = isSet && shape.itemChoices();
    if (choices) return this.#resolve(changedShape(shape, { kind: 'checkboxes', choices }), given);
    const titleOf = (branch: SchemaNode) =>
      [...piecesForBranch([...pieces, ...items], branch), ...definedPieces(this.uiSchema, [branch]), branch.schema]
        .map((piece) => member(piece, 'ui:title') ?? member(member(piece, 'ui:options'), 'title'))
        .find(Boolean);
    const asked = TEXT_WIDGETS.find((name) => name === widget);
    return { given, pieces, ui, asked, shape: presentedShape(shape, ui, widget, titleOf) };
  }
}
