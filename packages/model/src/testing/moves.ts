import type { Form, FormField, UiSchema } from '../core.js';

/** One thing that a user does with a control, and how they would take it back with the same controls. */
export interface Move {
  readonly field: FormField;
  readonly name: string;
  make(): void;
  takeBack?(): void;
}

const TEXTS = ['', 'a', 'abc', 'Ada ', '0', '7', '1.', '-', '-1.5', '10.05', '12x', '{"a":1}', 'null'];
const NAMES = ['', 'a', 'b', 'z', '1', '__proto__'];

/** Only a form with this UI schema offers the move `copy`. */
export const COPYABLE: UiSchema = { 'ui:globalOptions': { copyable: true } };

export function fieldsOf(field: FormField): FormField[] {
  return [field, ...field.children.flatMap(fieldsOf)];
}

/** All that a user can do to a field now. `choice` picks among texts, names and options. */
function movesOf(field: FormField, choice: number): Move[] {
  const { can, kind, control, value, choices = [] } = field;
  const one = <T>(items: readonly T[]) => items[choice % items.length]!;
  const moves: Move[] = [];
  const offer = (name: string, make: () => unknown, takeBack?: () => unknown) =>
    moves.push({ field, name, make, takeBack });

  field.variants.forEach(({ options, selected, clearable, pick }, position) => {
    const index = one([...options.keys(), ...(clearable ? [-1] : [])]);
    const back = () => field.current.variants[position]?.pick(selected);
    offer('pick', () => pick(index), selected >= 0 || clearable ? back : undefined);
  });
  let added: FormField | undefined;
  if (can.add)
    offer(
      'add',
      () => (added = field.add()),
      () => added?.remove(),
    );
  if (can.remove) offer('remove', field.remove);
  if (can.copy) offer('copy', field.copy, () => field.parent!.children[(field.name as number) + 1]?.remove());
  if (can.moveDown)
    offer(
      'move',
      () => field.move(1),
      () => field.move(-1),
    );
  if (field.entryName) offer('rename', () => field.rename(one(NAMES)));
  // The action works before `can.leaveEmpty` offers it, which is only beside an error.
  if (value === undefined && (field.nullable || kind === 'object' || field.type === 'array'))
    offer('leaveEmpty', field.leaveEmpty);

  if (kind === 'choice') {
    const take = (option: (typeof choices)[number] | undefined) => () =>
      option ? option.choose() : field.setValue(undefined);
    offer('choose', take(one([undefined, ...choices])), take(choices.find(({ selected }) => selected)));
  } else if (control === 'checkbox') {
    offer(
      'tick',
      () => field.setChecked(value !== true),
      () => field.setChecked(value === true),
    );
  } else if (control === 'checkboxes') {
    const box = choices[0] && one(choices);
    if (box)
      offer(
        'toggle',
        () => box.choose(!box.selected),
        () => box.choose(box.selected),
      );
  } else if (control) {
    offer(
      'type',
      () => field.setText(one(TEXTS)),
      () => field.setText(field.text),
    );
  }
  return moves;
}

/** The move that two numbers stand for, among all that the form offers now. None if it has nothing to edit. */
export function moveIn(form: Form, [which, choice]: readonly [number, number]): Move | undefined {
  const moves = fieldsOf(form.field('')!).flatMap((field) => movesOf(field, choice));
  return moves[which % moves.length];
}
