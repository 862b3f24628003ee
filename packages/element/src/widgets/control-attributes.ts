import type { DirectiveResult } from 'lit/directive.js';
import type { Binding } from '../field/binding.js';
import { syncElement } from '../field/sync-element.js';
import { withStates } from '../field/with-states.js';

export type Attributes = Record<string, string | boolean | undefined>;

/** A handler that all controls share, and that finds its field by the event, costs a large form no memory. */
export type Properties = Partial<
  Pick<HTMLInputElement, 'checked' | 'indeterminate' | Extract<keyof HTMLInputElement, `on${string}`>>
>;

export type Refinement = [attributes: Attributes, properties: Properties];

/**
 * Sets each attribute that is a string or `true`, and removes the others.
 * @returns Those that are set, which are the `before` of the next call.
 */
export function setAttributes(element: Element, attributes: Attributes, before?: Attributes): Attributes {
  const set: Attributes = {};
  for (const name in attributes) {
    const value = attributes[name] === true ? '' : attributes[name];
    if (typeof value !== 'string') continue;
    if (before?.[name] !== value) element.setAttribute(name, value);
    set[name] = value;
  }
  for (const name in before) if (!(name in set)) element.removeAttribute(name);
  return set;
}

/** Gives an element its attributes, and then its properties whatever the person has made of them. */
export function spread(attributes: Attributes, properties?: Properties): DirectiveResult {
  return syncElement((element: Element, before?: Attributes) => {
    const set = setAttributes(element, attributes, before);
    Object.assign(element, properties);
    return set;
  });
}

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

export function controlAttributes(binding: Binding, own?: Attributes, properties?: Properties): DirectiveResult {
  return spread(attributesOf(binding, own), properties);
}
