import type { Field } from '../../fields/field.js';
import type { Text } from '../../i18n/language.js';
import type { Part } from '../../parts/part.js';
import { isMissing, type FieldError } from '../field-error.js';
import { place } from '../placement.js';
import { generalFailure, type Placed, type ServerErrors } from '../server-errors.js';
import { word, type Wording } from '../wording.js';

export class PlacedErrors implements ServerErrors {
  /** They stay with their field when rows move. `part` is what the field held when they came. */
  readonly byField = new Map<Field, { errors: Placed[]; part: Part }>();
  readonly #general: Placed[] = [];

  constructor(
    private readonly root: Field,
    errors: readonly FieldError[],
  ) {
    for (const error of errors) {
      place(root, error, (field, _, rest) => {
        const isGeneral = error.instanceLocation === undefined || (field === root && rest.length > 0);
        if (!isGeneral && !this.byField.has(field)) this.byField.set(field, { errors: [], part: field.part });
        (isGeneral ? this.#general : this.byField.get(field)!.errors).push({ error, rest });
      });
    }
  }

  general(wording: Wording): Text[] {
    return this.#general.map(({ error, rest }) =>
      error.text || error.instanceLocation !== undefined
        ? word(wording, this.root, error, rest)
        : generalFailure(wording),
    );
  }

  /** A group's stay while only the host changes what is in it. */
  follow(isByUser: boolean): void {
    for (const [field, entry] of this.byField) {
      const { value, name, input } = entry.part;
      const isSame = field.value === value && field.part.name === name;
      if (isByUser ? isSame && field.input.typed?.text === input.typed?.text : isSame || field.children[0])
        entry.part = field.part;
      else this.byField.delete(field);
    }
  }

  /** One that names no keyword is taken to be the same as any. */
  replaces(field: Field, { error: ours, rest }: Placed): boolean {
    const isSame = ({ keyword }: FieldError) =>
      !keyword || familyOf({ keyword }) === familyOf(ours) || (!ours.keyword && /Properties|Items/.test(keyword));
    return !!this.byField.get(field)?.errors.some((theirs) => `${theirs.rest}` === `${rest}` && isSame(theirs.error));
  }
}

function familyOf(error: FieldError): string | undefined {
  return isMissing(error)
    ? 'required'
    : error.keyword?.replace(/^(oneOf|anyOf|const)$/, 'enum').replace(/^exclusiveM/, 'm');
}
