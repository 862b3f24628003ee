import { html, nothing, type TemplateResult } from 'lit';
import type { Attributes, FormField } from '#model';
import type { CustomWidget } from '../contract/custom.js';
import type { FormView } from '../contract/view.js';
import type { Widget, WidgetProps } from '../contract/widget.js';
import { Registry } from './registry.js';
import { widgetHost } from './widget-host.js';

/** A form's custom widgets. One that fails gives way to the built-in one until the next load. */
export class CustomWidgets {
  #registry: Registry;
  #hasFailures = false;
  /** The widget that failed, by the field's state. */
  readonly #failed = new WeakMap<object, CustomWidget>();

  constructor(
    private readonly view: FormView,
    private readonly warn: (message: string) => void,
  ) {
    this.#registry = new Registry(undefined, warn);
  }

  get names(): string[] {
    return this.#registry.names;
  }

  /** @returns Whether some field may get another widget, and not only newer code. */
  configure(widgets: Readonly<Record<string, Widget>>): boolean {
    const before = this.#registry;
    this.#registry = new Registry(widgets, this.warn);
    return !this.#registry.choosesLike(before);
  }

  find(field: FormField, asked: string | undefined): CustomWidget | undefined {
    const widget = this.#registry.find(field, asked);
    // No control can be trusted with a value of another type than its own.
    if (!widget || this.#hasFailed(field) || field.mistyped || field.kind === 'none') return undefined;
    return 'tag' in widget.definition && !this.#isDefined(widget.definition.tag, field) ? undefined : widget;
  }

  controlAttributes(field: FormField): Attributes {
    const { control, help } = field.attributes;
    if (field.texts.help || !this.#hasFailed(field)) return control;
    return { ...control, 'aria-describedby': `${control['aria-describedby'] ?? ''} ${help.id}`.trim() };
  }

  help(field: FormField, id: string, help: unknown): unknown {
    if (!this.#hasFailed(field)) return help;
    const text = this.view.form.i18n.msg('This control failed, so a plain one stands in for it', {
      id: 'widgetFailed',
    });
    return [help, html`<p part="error" role="alert" id=${help ? nothing : id}>${text}</p>`];
  }

  #hasFailed(field: FormField): boolean {
    const failed = this.#hasFailures && this.#failed.get(field.stateKey);
    return !!failed && failed.signature === this.#registry.get(failed.name)?.signature;
  }

  render(widget: CustomWidget, props: WidgetProps): TemplateResult {
    return html`<div class="sf-box sf-whole">${widgetHost(props, widget, (error) => this.#fail(props.field, widget, error))}</div>`;
  }

  #isDefined(tag: string, field: FormField): boolean {
    if (customElements.get(tag)) return true;
    this.warn(`<${tag}> is not a defined custom element. The built-in widget stands in until it is.`);
    customElements.whenDefined(tag).then(
      () => this.view.rerender(field),
      () => {},
    );
    return false;
  }

  #fail(field: FormField, widget: CustomWidget, error: unknown): void {
    const { view } = this;
    if (this.#hasFailed(field)) return;
    this.#hasFailures = true;
    this.#failed.set(field.stateKey, widget);
    console.error(`schema-form: The widget "${widget.name}" failed at "${field.pointer}".`, error);
    const hadFocus = view.elementOf(field)?.matches(':focus-within');
    // It may be in the middle of being rendered.
    const replace = Promise.resolve().then(() => {
      view.rerender(field);
      if (hadFocus) view.focus(field);
    });
    view.form.waitFor(replace);
  }
}
