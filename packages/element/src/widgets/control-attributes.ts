import { noChange } from 'lit';
import { directive, Directive, type DirectiveResult, type ElementPart } from 'lit/directive.js';
import type { Binding } from '../field/binding.js';
import { withStates } from '../field/with-states.js';

export type Attributes = Record<string, string | boolean | undefined>;

class Spread extends Directive {
  #before: Attributes | undefined;

  override render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    for (const name in this.#before) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in (this.#before = attributes)) {
      const value = attributes[name];
      if (typeof value !== 'string') element.toggleAttribute(name, !!value);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    return noChange;
  }
}

/** Sets each attribute that is a string or `true`, and removes the others. */
export const spread = directive(Spread);

/** What ties a native control to its field: name, label, description, messages and state. `own` adds and overrides. */
export function attributesOf(binding: Binding, own?: Attributes): Attributes {
  const { field, id } = binding;
  return {
    id,
    part: withStates('control', binding),
    name: field.pointer,
    disabled: binding.disabled,
    'aria-required': field.required && 'true',
    'aria-invalid': field.messages.length > 0 && 'true',
    'aria-describedby': binding.describedBy,
    'aria-labelledby': binding.isFieldset && `${id}-l`,
    ...own,
    ...binding.attributes,
  };
}

export function controlAttributes(binding: Binding, own?: Attributes): DirectiveResult {
  return spread(attributesOf(binding, own));
}
