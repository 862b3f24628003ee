import type { DirectiveResult } from 'lit/directive.js';
import { syncElement } from './sync-element.js';

export type Attributes = Record<string, string | boolean | undefined>;

export type Properties = Partial<
  { selected: boolean } & Pick<
    HTMLInputElement,
    'value' | 'checked' | 'indeterminate' | Extract<keyof HTMLInputElement, `on${string}`>
  >
>;

const isSet = (value: Attributes[string]): value is string | true => value === true || typeof value === 'string';

/**
 * Sets each attribute that is a string or `true`, and removes the others.
 * @param before The attributes of the last call for this element.
 */
export function setAttributes(element: Element, attributes: Attributes, before?: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (isSet(value)) element.setAttribute(name, value === true ? '' : value);
    else if (isSet(before?.[name])) element.removeAttribute(name);
  }
  for (const name in before) if (isSet(before[name]) && !(name in attributes)) element.removeAttribute(name);
}

/** Gives an element its attributes, and then its properties whatever the user has made of them. */
export function spread(attributes: Attributes, properties?: Properties): DirectiveResult {
  return syncElement((element: Element, before?: Attributes) => {
    setAttributes(element, attributes, before);
    Object.assign(element, properties);
    return attributes;
  });
}
