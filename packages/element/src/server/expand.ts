import { nothing, type TemplateResult } from 'lit';
import { getDirectiveClass, isTemplateResult } from 'lit/directive-helpers.js';
import { PartType } from 'lit/directive.js';
import type { Spreading } from '../dom/spread.js';
import { Html, Markup } from './markup.js';
import { parseTemplate, type TemplateElement, type TemplateNode } from './parse-template.js';

// Lit's own server renderer runs no directive on an element, and those give a control its attributes.

/** Adds what Lit would render for a value to an element. A function adds its own markup. */
export function expand(value: unknown, parent: Markup): void {
  if (value === undefined || value === null || value === nothing || value === '') return;
  if (typeof value === 'function') value(parent);
  else if (Array.isArray(value)) for (const item of value) expand(item, parent);
  else if (getDirectiveClass(value)) expand(runDirective(value, PartType.CHILD), parent);
  else if (!isTemplateResult(value)) parent.children.push(String(value));
  else {
    const { strings, values } = value as TemplateResult;
    expandNodes(parseTemplate(strings), values.values(), parent);
  }
}

/** On a server, a directive is its `render` method. */
function runDirective(result: unknown, type: typeof PartType.CHILD | typeof PartType.ELEMENT): unknown {
  return new (getDirectiveClass(result)!)({ type }).render(...(result as { values: unknown[] }).values);
}

function expandNodes(nodes: readonly TemplateNode[], values: Iterator<unknown>, parent: Markup): void {
  for (const node of nodes) {
    if (!node) expand(values.next().value, parent);
    else if (node instanceof Html) parent.children.push(node);
    else expandNodes(node.children, values, expandElement(node, values, parent));
  }
}

function expandElement({ localName, attributes }: TemplateElement, values: Iterator<unknown>, parent: Markup): Markup {
  const element = new Markup(localName, parent);
  for (const [name, texts] of attributes) {
    if (!name) {
      spreadOn(element, runDirective(values.next().value, PartType.ELEMENT) as Spreading);
      continue;
    }
    const bound = texts.slice(1).map(() => values.next().value as unknown);
    if (name[0] === '@') (element.listeners ??= {})[name.slice(1)] = bound[0] as () => void;
    else if (name[0] === '?') element.set({ [name.slice(1)]: !!bound[0] && bound[0] !== nothing });
    else if (!bound.includes(nothing))
      element.attributes.set(
        name,
        texts.reduce((text, next, index) => `${text}${bound[index - 1] ?? ''}${next}`),
      );
  }
  return element;
}

/** Properties become the attributes that give them their first value. */
function spreadOn(element: Markup, [attributes, properties = {}, content = []]: Spreading): void {
  const { text, value = text, checked, selected, selectedIndex } = properties;
  element.set(attributes);
  if (checked || selected) element.set({ checked, selected });
  if (value && element.localName === 'textarea') element.children.push(value);
  else if (value) element.set({ value });
  content.forEach((item, index) => {
    if (typeof item === 'string') element.children.push(item);
    else expand(item[2], new Markup(item[0], element, { ...item[1], selected: index === selectedIndex }));
  });
}
