import { dateLimit } from '../../../model/src/widgets/date-limit.js';
import type { Binding } from '../field/binding.js';
import type { Field } from '../model.js';
import type { Refinement } from './control-attributes.js';
import { onTyping } from './text-box.js';

/** A control keeps its seconds while it is partly cleared, because a change of `step` empties it. */
const withSeconds = new WeakSet<Field>();

/** Gives a date or time control its limits, and tells the model of a date that is left unfinished. */
export function refineDateBox({ field, view, language }: Binding, type: string, text: string): Refinement {
  // No input event comes while a date control holds only a part of a date.
  const catchUp = (event: Event) => {
    const box = event.target as HTMLInputElement;
    // The same box may have become one for text since.
    const tell = () =>
      box.type === type && box.validity.badInput !== !!field.state.fault && onTyping({ type: event.type, target: box });
    if (event.type === 'blur') view.press.after(tell);
    else if ((event as KeyboardEvent).key === 'Enter') tell();
  };
  if (/:.*:/.test(text)) withSeconds.add(field);
  return [
    {
      step: withSeconds.has(field) && '1',
      min: dateLimit(language, field, 'Minimum'),
      max:
        dateLimit(language, field, 'Maximum') ||
        (type.includes('date') && (type === 'date' ? '9999-12-31' : '9999-12-31T23:59')),
    },
    { onblur: catchUp, onkeydown: catchUp },
  ];
}
