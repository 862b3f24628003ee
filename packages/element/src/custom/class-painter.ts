import type { Classes } from '../contract/custom.js';
import type { Wrapper } from '../renderer/render-context.js';
import { ClassRules } from './class-rules.js';
import { classesOf, NO_CLASSES } from './part-classes.js';

/**
 * Puts the host's classes on the form's own elements. It follows the DOM, so it also reaches what a widget or a layout
 * renders in its own time, and none of them needs to know of it.
 */
export class ClassPainter {
  #rules: ClassRules | undefined;
  readonly #painted = new WeakMap<Element, readonly string[]>();
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  #roots = new WeakSet<Element>();

  /** @param widgetOf The name of a field's widget, or the kind of a group. */
  constructor(private readonly widgetOf: (wrapper: Wrapper) => string | undefined) {}

  configure(classes: Classes, warn: (message: string) => void): void {
    const rules = new ClassRules(classes, warn);
    if (rules.isEmpty && !this.#rules) return;
    this.#rules = rules;
    this.#roots = new WeakSet();
  }

  /** Call after each render, with the elements that hold the form. */
  update(roots: readonly Element[]): void {
    if (!this.#rules) return;
    this.#follow(this.#observer.takeRecords());
    for (const root of roots) {
      if (this.#roots.has(root)) continue;
      this.#roots.add(root);
      this.#paintTree(root, undefined, true, true);
      this.#observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ['part', 'class', 'aria-invalid'],
      });
    }
    this.#observer.takeRecords();
  }

  #follow(records: readonly MutationRecord[]): void {
    const [added, changed] = [new Set<Element>(), new Set<Element>()];
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') changed.add(target as Element);
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) added.add(node as Element);
    }
    for (const element of new Set([...added, ...changed])) {
      let parent = element.parentElement;
      while (parent && !added.has(parent)) parent = parent.parentElement;
      if (parent || !element.isConnected) continue;
      const isOwn = !element.parentElement?.closest('.sf-mount, .sf-part, .sf')?.matches('.sf-mount');
      this.#paintTree(element, element.closest<Wrapper>('[data-pointer]') ?? undefined, isOwn, added.has(element));
    }
    // Those of the painting itself.
    this.#observer.takeRecords();
  }

  /**
   * @param isOwn `false` in the host's widget or template.
   * @param deep Whether to go into the fields in it too.
   */
  #paintTree(element: Element, wrapper: Wrapper | undefined, isOwn: boolean, deep: boolean): void {
    const { localName } = element;
    if (element.hasAttribute('data-pointer')) wrapper = element as Wrapper;
    // Not `classList`, which would be one more object for every element.
    const classes = element.getAttribute('class');
    if (classes?.startsWith('sf-mount')) isOwn = false;
    else if (classes?.startsWith('sf-part')) isOwn = true;
    else if (isOwn) this.#paint(element, wrapper);
    // A form in a widget has classes of its own.
    if (localName === 'select' || localName === 'svg' || localName === 'schema-form') return;
    for (let child = element.firstElementChild; child; child = child.nextElementSibling)
      if (deep || !child.hasAttribute('data-pointer')) this.#paintTree(child, wrapper, isOwn, deep);
  }

  #paint(element: Element, wrapper: Wrapper | undefined): void {
    const before = this.#painted.get(element) ?? NO_CLASSES;
    const classes = classesOf(this.#rules!, element, wrapper, wrapper && this.widgetOf(wrapper));
    if (before !== classes) {
      if (before[0]) element.classList.remove(...before.filter((one) => !classes.includes(one)));
      this.#painted.set(element, classes);
    }
    // A render may have replaced the whole attribute.
    if (classes[0]) element.classList.add(...classes);
  }
}
