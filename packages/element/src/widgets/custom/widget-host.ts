import { render, type RootPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { Binding } from '../../field/binding.js';
import type { MountedWidget, WidgetTemplate } from '../contract.js';
import { widgetProps } from '../widget-props.js';
import { mountElement } from './mount-element.js';
import type { CustomWidget } from './registry.js';

type Fail = (error: unknown) => void;

const FOCUSABLE =
  ':is(input:not([type="hidden"]), select, textarea, button, [tabindex], [contenteditable]):not(:disabled)';

/** Gives a custom widget a container of its own, so that whatever it throws leaves the form's own drawing whole. */
class WidgetHost extends AsyncDirective {
  #container!: HTMLElement;
  #binding!: Binding;
  #widget: CustomWidget | undefined;
  #fail!: Fail;
  #mounted: MountedWidget | undefined;
  #isDrawing = false;

  override render(binding: Binding, widget: CustomWidget, fail: Fail): HTMLElement {
    if (widget.signature !== this.#widget?.signature) {
      this.#unmount();
      this.#container = document.createElement('div');
    }
    [this.#binding, this.#widget, this.#fail] = [binding, widget, fail];
    this.#container.className = ['sf-mount', ...(widget.definition.draws ?? [])].join(' sf-draws-');
    this.#draw();
    return this.#container;
  }

  /** A row that only moves is back before the microtask, and its widget keeps its state. */
  protected override disconnected(): void {
    queueMicrotask(() => this.isConnected || this.#unmount());
  }

  protected override reconnected(): void {
    if (!this.#mounted) this.#draw();
  }

  #draw(): void {
    // An edit in the middle of drawing would start another draw inside it.
    const send = (edit: () => void) => (this.#isDrawing ? queueMicrotask(() => this.#guard(edit)) : this.#guard(edit));
    this.#isDrawing = true;
    this.#guard(() => (this.#mounted ??= this.#mount()).update(widgetProps(this.#binding, send)));
    this.#isDrawing = false;
  }

  #mount(): MountedWidget {
    const container = this.#container;
    const { definition } = this.#widget!;
    const fail: Fail = (error) => this.#fail(error);
    if ('tag' in definition) return mountElement(definition.tag, container, fail);
    if ('mount' in definition) return definition.mount(container, fail);
    let part: RootPart | undefined;
    return {
      update: (props) => {
        // The newest function, for what it has closed over.
        const { render: template } = this.#widget!.definition as { render: WidgetTemplate };
        (part = render(template(props), container)).setConnected(true);
      },
      unmount: () => part?.setConnected(false),
    };
  }

  #unmount(): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    this.#guard(() => mounted?.unmount?.());
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#fail(error);
    }
  }
}

export const widgetHost = directive(WidgetHost);

/** The form focuses a field's wrapper where it finds no `control` part. This passes the focus on to the widget. */
export function passFocusOn({ target }: Event): void {
  const wrapper = target as HTMLElement;
  const container = wrapper.matches('[data-pointer]') && wrapper.querySelector('.sf-mount');
  if (!container || container.closest('[data-pointer]') !== wrapper) return;
  (container.querySelector<HTMLElement>(FOCUSABLE) ?? (container.firstElementChild as HTMLElement | null))?.focus();
}
