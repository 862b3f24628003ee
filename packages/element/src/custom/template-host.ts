import { render, type RootPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { MountedTemplate, TemplateDefinition, TemplatePropsMap } from '../contract/custom.js';
import type { FormView } from '../contract/view.js';
import { wrapperAround } from '../renderer/field-element.js';
import { hookFrame, hookPart, onButtonClick } from './dom-hooks.js';
import { mountTemplateElement } from './mount-template.js';
import { whileMoving } from './part-element.js';
import { Parts } from './parts.js';

export interface CustomTemplate {
  readonly name: string;
  readonly definition: TemplateDefinition<object>;
  readonly signature: string;
}

type Props = TemplatePropsMap<unknown>[keyof TemplatePropsMap];

/** What each form has to do once its templates have rendered. */
const queues = new WeakMap<FormView, Set<() => void>>();

function enqueue(view: FormView, work: () => void): void {
  if (!queues.has(view)) {
    const queue = new Set<() => void>();
    queues.set(view, queue);
    view.form.waitFor(
      Promise.resolve().then(() => {
        queues.delete(view);
        for (const next of queue) next();
      }),
    );
  }
  queues.get(view)!.add(work);
}

/** Runs one of the host's templates in a container of its own. If it fails, the built-in one takes its place. */
class TemplateHost extends AsyncDirective {
  #container!: HTMLElement;
  #template: CustomTemplate | undefined;
  #props!: Props;
  #builtIn!: () => unknown;
  #parts!: Parts;
  #mounted: MountedTemplate<object> | undefined;
  #hasFailed = false;
  #isPending = false;
  /** Whether it has had the focus since its last update began. */
  #hadFocus = false;

  /** @param drawn What the field's widget shows itself. */
  override render(template: CustomTemplate, props: Props, builtIn: () => unknown, drawn: readonly string[] = []) {
    const isNew = template.signature !== this.#template?.signature;
    [this.#template, this.#props, this.#builtIn] = [template, props, builtIn];
    if (isNew) this.#start();
    if (this.#hasFailed) return builtIn();
    this.#update();
    for (const name of ['description', 'errors'])
      this.#parts.byName.get(name)?.classList.toggle('sf-drawn', drawn.includes(name));
    return this.#container;
  }

  /** A row that only moves is back before the microtask, and its template keeps its state. */
  protected override disconnected(): void {
    queueMicrotask(() => this.isConnected || this.#unmount());
  }

  protected override reconnected(): void {
    if (!this.#mounted && !this.#hasFailed) this.#update();
  }

  #start(): void {
    this.#unmount();
    this.#hasFailed = false;
    // They outlive a change of template, and with them the focus and what is being typed.
    this.#parts ??= new Parts(() => enqueue(this.#props.view, this.#settle));
    this.#container = Object.assign(document.createElement('div'), { className: 'sf-mount' });
    if ('place' in this.#props) return;
    this.#container.addEventListener('focusin', () => (this.#hadFocus ||= this.#isPending));
    if (!('part' in this.#props)) return;
    this.#container.classList.add('sf-place');
    this.#container.onclick = (event) => 'part' in this.#props && onButtonClick(event, this.#props);
  }

  #update(): void {
    const props = this.#props;
    const parts = this.#parts;
    const given = 'place' in props ? parts.wrap(props) : props;
    const fail = this.#failure();
    parts.isRendering = this.#isPending = true;
    this.#hadFocus ||= !('place' in props) && this.#container.matches(':focus-within');
    try {
      const rendered = whileMoving(() => (this.#mounted ??= this.#mount(fail)).update(given));
      if (rendered instanceof Promise) props.view.form.waitFor(rendered.then(this.#settle, fail));
      else enqueue(props.view, this.#settle);
      // The focus may be moved to a new button at once.
      if (!('place' in props)) this.#hook();
    } catch (error) {
      fail(error);
    }
    parts.isRendering = false;
  }

  readonly #settle = (): void => {
    const element = this.#hook();
    const { activeElement, body } = this.#container.ownerDocument;
    // A template may make its button or its picker anew on each render.
    if (this.#hadFocus && activeElement === body) element?.focus({ preventScroll: true });
    this.#hadFocus = this.#isPending = false;
  };

  /** @returns The button, the picker or the summary. */
  #hook(): HTMLElement | undefined {
    const props = this.#props;
    if (!this.#mounted) return undefined;
    if (!('place' in props))
      return hookPart(this.#container, 'part' in props ? props.part : 'items' in props ? 'summary' : 'variant');
    this.#parts.settle(props.field);
    hookFrame(this.#container, props, this.#parts);
    return undefined;
  }

  #mount(fail: (error: unknown) => void): MountedTemplate<object> {
    const container = this.#container;
    const { definition } = this.#template!;
    if ('tag' in definition) return mountTemplateElement(definition.tag, container, this.#parts);
    if ('mount' in definition) return definition.mount(container, fail);
    let part: RootPart | undefined;
    return {
      update: (props) => {
        // The newest function, for what it has closed over.
        const newest = this.#template!.definition as typeof definition;
        (part = render(newest.render(props), container)).setConnected(true);
      },
      unmount: () => part?.setConnected(false),
    };
  }

  #unmount(): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    try {
      mounted?.unmount?.();
    } catch (error) {
      console.error(error);
    }
  }

  /** What reports a failure of the present template. A late one of an earlier template counts for nothing. */
  #failure(): (error: unknown) => void {
    const container = this.#container;
    return (error) => {
      if (this.#hasFailed || container !== this.#container) return;
      this.#hasFailed = true;
      const props = this.#props;
      const { view } = props;
      const place = 'field' in props ? ` at "${props.field.pointer}"` : '';
      console.error(`schema-form: The template "${this.#template!.name}" failed${place}.`, error);
      const focused = [...this.#parts.byName.values()].map((part) => part.focused).find(Boolean);
      const field = wrapperAround(focused ?? null)?.field ?? (focused && 'field' in props ? props.field : undefined);
      // It may be in the middle of being rendered.
      enqueue(view, () => {
        if (container !== this.#container) return;
        this.#unmount();
        if (this.isConnected) this.setValue(this.#builtIn());
        if (field) view.focus(field);
      });
    };
  }
}

export const templateHost = directive(TemplateHost);
