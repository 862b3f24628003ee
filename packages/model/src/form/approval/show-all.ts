import { isSecret } from '../../fields/control.js';
import type { Field } from '../../fields/field.js';
import type { Presentation } from '../../fields/pass.js';
import type { Shape } from '../../schema/shape.js';
import type { UiOptions } from '../../ui-schema/ui-options.js';

/** The UI options that hide nothing. A list of those that do would miss the next one. */
const HARMLESS = /^(title|description|order|readonly|emptyValue|addable|orderable|removable|expandable)$/;

/** A wider text might be cut off in an input of one line. */
export const FITS_A_LINE = 28;

/** At most, in ordinary letters. Some characters outside ASCII are as wide as many. */
export function widthOf(text: string): number {
  return text.replace(/[A-Zmw@%&]/g, '  ').replace(/[^\0-\u024f]/g, ' '.repeat(FITS_A_LINE / 2)).length;
}

const known = new WeakMap<Presentation, Map<string | undefined, Presentation>>();

/** A presentation in which a field has a plain control, and is in no fold, step or tab. */
export function inFull({ value }: Field, shape: Shape, given: Presentation): Presentation {
  const isLong = typeof value === 'string' && widthOf(value) > FITS_A_LINE;
  const isDate = shape.annotation('format') === 'date';
  // The controls for times, colours and files show something else than the text.
  const plain = isLong ? 'textarea' : isDate ? 'date' : 'text';
  const asked = isSecret({ shape, asked: given.asked }) ? 'password' : plain;
  const byControl = known.get(given) ?? new Map<string | undefined, Presentation>();
  if (!byControl.has(asked)) {
    // What the button says is for the host's UI schema to decide, and not for the schema.
    const isOwnButton = given.pieces.some((piece) => 'ui:submitButtonOptions' in piece);
    const ui: UiOptions = Object.fromEntries(
      Object.entries(given.ui).filter(
        ([name]) => HARMLESS.test(name) || (isOwnButton && name === 'submitButtonOptions'),
      ),
    );
    // A disabled control is pale, and its secret cannot be revealed.
    if (given.ui.disabled) ui.readonly = true;
    known.set(given, byControl.set(asked, { ...given, ui: Object.freeze({ ...ui, classNames: 'sf-exact' }), asked }));
  }
  return byControl.get(asked)!;
}
