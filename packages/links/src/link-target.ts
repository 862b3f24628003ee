import { member, readFrom, resolveIri, type Json, type Place } from '#validator';
import type { Description } from './description.js';
import { UriTemplate, WHOLE_VALUE, type Lookup } from './uri-template.js';

/** A `base`, and the value whose schema has it. */
export interface Base {
  readonly template: Json;
  readonly place: Place;
}

interface Layer {
  readonly template: UriTemplate;
  readonly lookup: Lookup;
}

/** An `href` or `anchor` with the bases around it, bound to the value that fills them in. */
export class LinkTarget {
  readonly #layers: Layer[] = [];

  constructor(
    reference: string,
    { templatePointers }: Description,
    place: Place,
    bases: readonly Base[],
    private readonly instanceUri: string,
  ) {
    for (const { template, place: declared } of [{ template: reference, place }, ...bases]) {
      if (typeof template !== 'string') throw new Error('"base" must be a URI template');
      const lookup: Lookup = (name) => {
        const pointer = member(templatePointers, name);
        if (typeof pointer === 'string') return readFrom(place, pointer);
        const own = member(place.value, name);
        if (own !== undefined) return own;
        // The specification's tree example counts on a `base` finding its variable where it is declared.
        return name === WHOLE_VALUE ? place.value : member(declared.value, name);
      };
      this.#layers.push({ template: new UriTemplate(template), lookup });
      if (/^[a-z][a-z\d+.-]*:/i.test(template)) break;
    }
  }

  /** The variables of the reference itself. */
  get ownNames(): readonly string[] {
    return this.#layers[0]!.template.names;
  }

  get names(): string[] {
    return [...new Set(this.#layers.flatMap(({ template }) => template.names))];
  }

  /** What the value gives for a variable. */
  read(name: string): Json | undefined {
    return (this.#layers.find(({ template }) => template.names.includes(name)) ?? this.#layers[0]!).lookup(name);
  }

  templates(open: ReadonlySet<string>): string[] {
    return this.#layers.map(({ template, lookup }) => template.expandExcept(open, lookup));
  }

  /** The `open` variables come from the input alone, so that a user can clear one. */
  resolve(open?: ReadonlySet<string>, input?: Json): string {
    return this.#layers.reduceRight(
      (base, { template, lookup }) =>
        resolveIri(
          template.expand((name) => (open?.has(name) ? member(input, name) : lookup(name))),
          base,
        ),
      this.instanceUri,
    );
  }
}
