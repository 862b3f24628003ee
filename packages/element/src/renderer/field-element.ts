import { render, type RootPart } from 'lit';
import type { FormField } from '#model';
import { setAttributes, type Attributes } from '../dom/spread.js';
import { checkOptions } from './check-options.js';
import { lookUp } from './look-up.js';
import type { RenderContext, Wrapper } from './render-context.js';
import { templateOf, wrapperAttributes } from './render-field.js';

// The entry points import in Node too, which has no DOM.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/**
 * The wrapper of one field. It renders into the form's one root, and only when its field has changed.
 * It is no `LitElement`, whose promises and maps would add up in a form of thousands.
 */
class FieldElement extends Base implements Wrapper {
  context!: RenderContext;
  field!: FormField;
  hasWidget = false;
  #revision = -1;
  #content: RootPart | undefined;
  #attributes: Attributes | undefined;

  connectedCallback(): void {
    this.context.wrappers.set(this.field.key, this);
    this.#content?.setConnected(true);
  }

  disconnectedCallback(): void {
    const { wrappers } = this.context;
    if (wrappers.get(this.field.key) === this) wrappers.delete(this.field.key);
    this.#content?.setConnected(false);
  }

  update(field: FormField): void {
    if (field === this.field && this.#revision === this.context.revision) return;
    this.field = field;
    this.render();
  }

  render(): void {
    const { field, context } = this;
    if (context.awaitsCustom && !this.#content) return;
    const look = lookUp(field, context.choices);
    this.hasWidget = look.hasWidget;
    if (!look.custom && !context.awaitsCustom) checkOptions(field, look.widget, context);
    if (field.options.autofocus && this.#revision < 0) autofocus(field, context);
    this.#revision = context.revision;
    const attributes = wrapperAttributes(field, look);
    setAttributes(this, attributes, this.#attributes);
    this.#attributes = attributes;
    const template = templateOf(field, look, context, this);
    // A new field waits for the modules of its frame. One that is in use stays as it is meanwhile.
    if (this.#content || !context.waiting.has(this)) this.#content = render(template(), this);
  }
}

/** Once for each field, and never away from where the user is in the form. */
function autofocus(field: FormField, { view }: RenderContext): void {
  void view.form.ready.then(() => view.host.matches(':focus-within') || view.focus(field));
}

let isRegistered = false;

/** Another copy of this library on the page may have taken the name for a class of its own. */
function register(): void {
  let name = 'sf-field';
  for (let copy = 2; customElements.get(name); copy++) name = `sf-field-${copy}`;
  customElements.define(name, FieldElement);
  isRegistered = true;
}

export function createWrapper(context: RenderContext, field: FormField): Wrapper {
  if (!isRegistered) register();
  const wrapper = new FieldElement();
  wrapper.context = context;
  wrapper.update(field);
  return wrapper;
}

export function wrapperAround(target: EventTarget | null): Wrapper | undefined {
  return (target as Element | null)?.closest?.<Wrapper>('[data-pointer]') ?? undefined;
}
