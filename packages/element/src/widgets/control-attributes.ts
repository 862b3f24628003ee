import { noChange } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import type { Binding } from '../field/binding.js';

export type Attributes = Record<string, string | boolean | undefined>;

class ControlAttributes extends Directive {
  override render(_binding: Binding, _own?: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [binding, own]: [Binding, Attributes?]): unknown {
    const { field, id } = binding;
    const attributes: Attributes = {
      id,
      name: field.pointer,
      disabled: binding.disabled,
      'aria-required': field.required && 'true',
      'aria-invalid': field.messages.length > 0 && 'true',
      'aria-describedby': binding.describedBy,
      'aria-labelledby': binding.isFieldset && `${id}-l`,
      ...own,
      ...binding.attributes,
    };
    for (const name in attributes) {
      const value = attributes[name];
      if (typeof value !== 'string') element.toggleAttribute(name, !!value);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    return noChange;
  }
}

/** Ties a native control to its field: name, label, description, messages and state. `own` adds and overrides. */
export const controlAttributes = directive(ControlAttributes);
