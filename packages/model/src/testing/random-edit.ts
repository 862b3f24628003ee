import * as model from '../index.js';
import type { Field, Form } from '../index.js';
import { pick } from '../picking.js';

const TEXTS = ['', 'a', 'abc', '0', '7', '-1.5', '12x', '{"a":1}', 'null'];
const NAMES = ['', 'a', 'b', 'z', '1', '__proto__'];

/** All that a person can do to a field now. `choice` picks among texts and options. */
function editsOf(form: Form, field: Field, choice: number): (() => unknown)[] {
  const one = <T>(items: readonly T[]) => items[choice % items.length]!;
  const control = model.controlOf(field);
  const edits: ((() => unknown) | false)[] = [
    ...field.pickers.map((picker) => () => {
      const index = one([...picker.options.keys(), ...(picker.clearable ? [-1] : [])]);
      if (index !== picker.selected) pick(form, field, picker, index);
    }),
    model.isExtensible(field) && (() => model.add(form, field)),
    model.isRemovable(field) && (() => model.remove(form, field)),
    model.canMove(field, 1) && (() => model.move(form, field, 1)),
    field.role === 'entry' && (() => model.rename(form, field, one(NAMES))),
    model.acceptedEmpty(form.session!, field) !== undefined && (() => model.leaveEmpty(form, field)),
  ];
  if (field.kind === 'choice')
    edits.push(() => model.choose(form, field, one([undefined, ...model.offeredChoices(field)])));
  else if (control === 'checkbox') edits.push(() => model.check(form, field, field.value !== true));
  else if (control === 'checkboxes') {
    const box = one(model.offeredChoices(field));
    edits.push(!!box && (() => model.toggle(form, field, box, !model.isChosen(field, box))));
  } else if (control) edits.push(() => model.typeText(form, field, one(TEXTS)));
  return edits.filter((edit) => !!edit);
}

/** Makes the edit that three numbers stand for. @returns The field, unless the form has nothing to edit. */
export function randomEdit(form: Form, [which, what, choice]: readonly [number, number, number]): Field | undefined {
  const fields = form.root.all().filter((field) => !field.isTag);
  const start = which % fields.length;
  for (const field of [...fields.slice(start), ...fields.slice(0, start)]) {
    const edits = editsOf(form, field, choice);
    if (edits.length === 0) continue;
    edits[what % edits.length]!();
    if (choice % 2) form.leave(field);
    return field;
  }
  return undefined;
}
