import { rename } from '../../../model/src/edits/rename.js';
import type { Refinement } from '../widgets/control-attributes.js';
import type { Binding } from './binding.js';

/** Lets the box that shows the name of a map's entry change it. */
export function refineNameBox(binding: Binding): Refinement {
  const { field } = binding;
  const { nameFault } = field.state;
  const text = (event: Event) => (event.target as HTMLInputElement).value;
  const commit = (event: Event) => binding.edit(rename, text(event));
  return [
    {
      autocomplete: 'off',
      'aria-invalid': nameFault && field.messages.length > 0 && 'true',
      'aria-describedby': nameFault && binding.describedBy,
      readonly: binding.readOnly,
    },
    {
      oninput: (event) => void (field.state.nameDraft = text(event)),
      onkeydown(event) {
        if (event.key === 'Enter' && !event.isComposing) commit(event);
      },
      onchange(event) {
        const name = text(event);
        binding.view.press.after(() => binding.edit(rename, name));
      },
    },
  ];
}
