import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { writeText } from './write-text.js';

export type Attributes = Record<string, string | boolean | undefined>;

export type Properties = Partial<
  {
    /** What an input or a text area shows. Unlike `value`, it leaves the caret where it is. */
    text: string;
    selected: boolean;
    selectedIndex: number;
  } & Pick<HTMLInputElement, 'value' | 'checked' | 'indeterminate' | Extract<keyof HTMLInputElement, `on${string}`>>
>;

/** Texts, and elements that hold only a text. As plain nodes they take far less time and memory than templates. */
export type Content = readonly (string | readonly [tag: string, attributes: Attributes, text?: string])[];

export type Spreading = [attributes: Attributes, properties?: Properties | undefined, content?: Content];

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

function toNode(item: Content[number]): Node | string {
  if (typeof item === 'string') return item;
  const element = Object.assign(document.createElement(item[0]), { textContent: item[2] });
  setAttributes(element, item[1]);
  return element;
}

class Spread extends Directive {
  #attributes: Attributes | undefined;
  #content: string | undefined;

  /** For a server, which writes the same as HTML. */
  override render(...spreading: Spreading): Spreading {
    return spreading;
  }

  override update({ element }: ElementPart, [attributes, { text, ...properties } = {}, content]: Spreading): void {
    const written = content && JSON.stringify(content);
    setAttributes(element, attributes, this.#attributes);
    if (written !== this.#content) element.replaceChildren(...content!.map(toNode));
    [this.#attributes, this.#content] = [attributes, written];
    Object.assign(element, properties);
    if (text !== undefined) writeText(element as HTMLInputElement, text);
  }
}

/** Gives an element its attributes and its content, and then its properties whatever the user has made of them. */
export const spread = directive(Spread);
