import type { Binding } from '../field/binding.js';
import { dateLimit } from '../model.js';
import type { Refinement } from './control-attributes.js';
import { onTyping } from './text-box.js';

/** Gives a date or time control its limits, and tells the model of a date that is left unfinished. */
export function refineDateBox({ field, language }: Binding, type: string, text: string): Refinement {
  // No input event comes while a date control holds only a part of a date.
  const catchUp = (event: Event) => {
    const isDone = event.type === 'blur' || (event as KeyboardEvent).key === 'Enter';
    const box = event.target as HTMLInputElement;
    // The same box may have become one for text since.
    if (isDone && box.type === type && box.validity.badInput !== !!field.state.fault) onTyping(event);
  };
  return [
    {
      step: type.includes('time') && /:.*:/.test(text) && '1',
      min: dateLimit(language, field, 'Minimum'),
      max:
        dateLimit(language, field, 'Maximum') ||
        (type.includes('date') && (type === 'date' ? '9999-12-31' : '9999-12-31T23:59')),
    },
    { onblur: catchUp, onkeydown: catchUp },
  ];
}
