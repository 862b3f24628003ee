// A tagged part or a placeholder stands for a value that another program fills in, so the schema says nothing of it.
import { appendKey, member, parsePointer, typeOf, type Json } from '#validator';
import type { FieldError } from '../../errors/field-error.js';
import type { Presentation, Presenter } from '../../fields/pass.js';
import { Shape } from '../../schema/shape.js';
import { changedShape } from '../../ui-schema/presented-shape.js';
import type { FormOptions } from '../options.js';

type IsOpaque = NonNullable<FormOptions['isOpaque']>;

/** Gives such a part the control for what it holds, where the schema's own could not show that. */
export function withOpaqueParts(inner: Presenter, isOpaque: IsOpaque): Presenter {
  const known = new WeakMap<Presentation, Map<string, Presentation>>();
  return {
    arrange: (field, members) => inner.arrange(field, members),
    present(field, presented) {
      const { pointer, value, input } = field;
      const given = inner.present(field, presented);
      const shape = given.shape ?? presented;
      const byType = known.get(given) ?? new Map<string, Presentation>();
      // While it is typed in, a placeholder is often none.
      const stays = !!input.typed?.control && presented === byType.get('string')?.shape;
      if (value === undefined || !(stays || isOpaque(pointer, value)) || (!shape.choices && shape.takes(value)))
        return given;
      const type = typeOf(value);
      if (!byType.has(type)) {
        const other = new Shape({ ...shape.applied, types: [type], pickers: [], choices: undefined });
        known.set(given, byType.set(type, { ...given, shape: changedShape(shape, { ...other, choices: undefined }) }));
      }
      return byType.get(type)!;
    },
  };
}

/** The errors that are not about such a part. A union passes if only these fail one of its branches. */
export function withoutOpaque(errors: readonly FieldError[], root: Json | undefined, isOpaque: IsOpaque): FieldError[] {
  const isSkipped = ({ instanceLocation = '', alternatives }: FieldError): boolean => {
    let [pointer, value] = ['', root];
    const isInOpaque = (key: string) => isOpaque((pointer = appendKey(pointer, key)), (value = member(value, key)));
    return (
      isOpaque('', root) ||
      parsePointer(instanceLocation)!.some(isInOpaque) ||
      !!alternatives?.some((branch) => branch[0] && branch.every(isSkipped))
    );
  };
  return errors.filter((error) => !isSkipped(error));
}
