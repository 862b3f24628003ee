import type { FormField } from '#model';
import type { Attributes } from '../dom/spread.js';

const VOID = new Set(['br', 'hr', 'img', 'input']);
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

export function isVoid(localName: string): boolean {
  return VOID.has(localName);
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r]/g, (sign) => ESCAPES[sign]!);
}

/** HTML that is safe as it is: a part of a template's own text. */
export class Html {
  constructor(readonly text: string) {}
}

/** An element on its way to HTML. It keeps its listeners, so that a post can press a button. */
export class Markup {
  readonly attributes = new Map<string, string>();
  children: (Markup | Html | string)[] = [];
  listeners: Record<string, (() => void) | undefined> | undefined;
  /** Set on the wrapper of a field. */
  field: FormField | undefined;

  constructor(
    public localName: string,
    public parentElement: Markup | null = null,
    attributes?: Attributes,
  ) {
    parentElement?.children.push(this);
    if (attributes) this.set(attributes);
  }

  /** The wrapper that it is, or is in. */
  get wrapper(): Markup | undefined {
    return this.field ? this : this.parentElement?.wrapper;
  }

  /** The first of its part names. */
  get part(): string | undefined {
    return this.getAttribute('part')?.split(' ', 1)[0];
  }

  /** Itself and the elements around it, as far as they are hidden, from the outside in. */
  get hiddenBy(): Markup[] {
    const outer = this.parentElement?.hiddenBy ?? [];
    return this.attributes.has('hidden') ? [...outer, this] : outer;
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  hasClass(name: string): boolean {
    return !!this.getAttribute('class')?.split(' ').includes(name);
  }

  /** Sets each attribute that is a string or `true`, and removes the others. */
  set(attributes: Attributes): void {
    for (const name in attributes) {
      const value = attributes[name];
      if (value === true || typeof value === 'string') this.attributes.set(name, value === true ? '' : value);
      else this.attributes.delete(name);
    }
  }

  moveTo(parent: Markup): void {
    const { children } = this.parentElement!;
    children.splice(children.indexOf(this), 1);
    (this.parentElement = parent).children.push(this);
  }

  /** Itself and the elements in it, in the page's order. */
  all(found: Markup[] = []): Markup[] {
    found.push(this);
    for (const child of this.children) if (child instanceof Markup) child.all(found);
    return found;
  }

  toString(): string {
    const { localName } = this;
    let html = `<${localName}`;
    for (const [name, value] of this.attributes) html += value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
    html += '>';
    if (isVoid(localName)) return html;
    // The parser drops a line break here.
    if (localName === 'textarea' || localName === 'pre') html += '\n';
    for (const child of this.children)
      html += typeof child === 'string' ? escapeHtml(child) : child instanceof Html ? child.text : child.toString();
    return `${html}</${localName}>`;
  }
}
