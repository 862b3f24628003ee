import { isObject, member, type Json, type JsonObject } from '../validator.js';
import type { Shape } from '../schema/shape.js';
import type { Field } from '../tree/field.js';
import type { Pass, Presenter } from '../tree/pass.js';
import { sameItems } from '../tree/sync.js';
import { definedPieces, pieceFor, piecesForBranch } from './pieces.js';
import { readOptions, type Warn } from './read-options.js';
import type { UiOptions } from './ui-options.js';

/** What one shape comes to under some pieces of the UI schema. The rows of a list share one. */
interface Resolution {
  readonly given: readonly JsonObject[];
  /** With those of its references and chosen branches, strongest first. Its children look themselves up in them. */
  readonly pieces: readonly JsonObject[];
  readonly ui: UiOptions;
}

/** Gives each field its `ui`: the UI schema over the same keys in the schema, over `ui:globalOptions`. */
export class UiResolver implements Presenter {
  readonly #byShape = new WeakMap<Shape, Resolution[]>();
  readonly #byField = new WeakMap<Field, Resolution>();

  constructor(
    private readonly uiSchema: Json | undefined,
    private readonly warn: Warn,
  ) {}

  present(pass: Pass, field: Field): void {
    const { parent, shape } = field;
    const found = parent ? this.#byField.get(parent)!.pieces.map((piece) => pieceFor(field, piece)) : [this.uiSchema];
    const given = found.filter(isObject);
    const known = this.#byShape.get(shape) ?? [];
    let resolution = known.find((other) => sameItems(other.given, given));
    if (!resolution) this.#byShape.set(shape, [...known, (resolution = this.#resolve(shape, given))]);
    const before = this.#byField.get(field);
    if (resolution === before) return;
    this.#byField.set(field, resolution);
    field.ui = resolution.ui;
    pass.changed.add(field);
    if (!before || !sameItems(before.pieces, resolution.pieces)) for (const child of field.children) child.stale = true;
  }

  arrange(): void {}

  #resolve(shape: Shape, given: readonly JsonObject[]): Resolution {
    const { nodes, deciders } = shape.applied;
    const own = [...given, ...definedPieces(this.uiSchema, shape.ownNodes)];
    let pieces = own;
    for (const node of nodes) pieces = [...piecesForBranch(pieces, node), ...pieces];
    pieces = [...new Set([...pieces, ...definedPieces(this.uiSchema, nodes)])];
    // The title of a variant names it in the picker, and not the field.
    const read = (piece: Json, isVariant: boolean) => {
      const options = isObject(piece) ? readOptions(piece, this.warn) : {};
      if (isVariant) delete options.title;
      return options;
    };
    const ranked = [...nodes.filter((node) => deciders.has(node)), ...shape.ownNodes];
    const layers = [
      ...pieces.map((piece) => read(piece, !own.includes(piece))),
      ...ranked.map((node) => read(node.schema, deciders.get(node)?.length === 0)),
      read({ 'ui:options': member(this.uiSchema, 'ui:globalOptions') ?? {} }, false),
    ];
    return { given, pieces, ui: Object.freeze(Object.fromEntries(layers.reverse().flatMap(Object.entries))) };
  }
}
