import { provideLayout, type FormField } from '#model';
import type { CustomProperties, Theme } from '../contract/custom.js';
import type { FrameProps, Templates } from '../contract/template.js';
import type { Look } from '../renderer/look-up.js';
import type { Customizing, RenderContext } from '../renderer/render-context.js';
import { TEMPLATES } from '../templates/templates.js';
import { ClassPainter } from './class-painter.js';
import { CustomStyles } from './custom-styles.js';
import { TemplateRegistry, type Layout } from './custom-templates.js';
import { CustomWidgets } from './custom-widgets.js';
import { whileMoving } from './part-element.js';
import { Placement } from './placement.js';

// The host's code may read a field's sections.
provideLayout();

const FOCUSABLE =
  ':is(input:not([type="hidden"]), select, textarea, button, [tabindex], [contenteditable]):not(:disabled)';

/** Applies all by which a host changes the look of one form: its widgets, templates, classes, theme and layout. */
export class Customizer implements Customizing {
  readonly widgets: CustomWidgets;
  readonly templates: Templates;
  readonly #templates: TemplateRegistry;
  readonly #placement: Placement;
  readonly #styles: CustomStyles;
  readonly #widgetNames = new WeakMap<Element, string>();
  readonly #painter = new ClassPainter((wrapper) => this.#widgetNames.get(wrapper));
  /** Shows the element's children while a form with a shadow root renders into the page. */
  #slots: Element[] | undefined;
  #properties: CustomProperties | undefined;
  #isInPage = false;
  #isStale = false;

  constructor(private readonly context: RenderContext) {
    const { view, warn } = context;
    this.widgets = new CustomWidgets(view, warn);
    this.#placement = new Placement(context);
    this.#styles = new CustomStyles(view.host);
    const templates = (this.#templates = new TemplateRegistry(context, () => {
      this.#isStale = true;
      view.host.requestUpdate();
    }));
    this.templates = {
      ...TEMPLATES,
      picker: (props) => templates.render('picker', props),
      button: (props) => templates.render('button', props),
      summary: (props) => this.#placement.keepSummary(templates.render('summary', props)),
    };
  }

  configure({ widgets, templates, classes, theme }: CustomProperties): boolean {
    const { view, warn, wrappers, waiting } = this.context;
    const before = this.#properties;
    const look: Theme = Object(theme ?? {});
    const now = (this.#properties = { widgets, templates, classes, theme });
    const isNew = (name: keyof Theme & keyof CustomProperties) =>
      !before || before[name] !== now[name] || before.theme?.[name] !== look[name];
    if (theme && typeof theme !== 'object')
      warn('"theme" must be an object, such as that of schema-form/themes/bootstrap.');
    let isStale = this.#placement.read() || this.#isStale;
    this.#isStale = false;
    if (isNew('classes')) this.#painter.configure({ ...look.classes, ...classes }, warn);
    if (isNew('templates')) {
      this.#templates.configure({ ...look.templates, ...templates });
      isStale = true;
    }
    if (isNew('widgets')) {
      if (this.widgets.configure({ ...look.widgets, ...widgets })) isStale = true;
      else for (const wrapper of wrappers.values()) if (wrapper.classList.contains('sf-custom')) waiting.add(wrapper);
    }
    this.#isInPage = !view.host.shadowRoot || !!look.lightDom || this.#placement.isActive;
    this.#styles.configure(look, this.#isInPage);
    if (!before) view.styles.redirect(this.#styles.adopt);
    return isStale || !before;
  }

  frame(props: FrameProps, look: Look, builtIn: Layout): readonly [FrameProps, Templates['field']] {
    const { field, wrapper } = props;
    const placement = this.#placement;
    const layout = builtIn === TEMPLATES[look.template] ? undefined : builtIn;
    this.#widgetNames.set(wrapper, look.custom?.name ?? look.widget ?? field.kind);
    const isBare = placement.isActive && field.role === 'root' && !props.control && !placement.rest;
    const frame = isBare ? placement.rootFrame : this.#templates.frame(field, look, !!layout);
    return [placement.without(props), frame && layout ? (parts) => layout(parts, frame) : (frame ?? builtIn)];
  }

  standIn(field: FormField): FormField | undefined {
    return this.#placement.standIn(field);
  }

  focusableIn(wrapper: Element): HTMLElement | undefined {
    const container = wrapper.querySelector('.sf-whole > .sf-mount');
    const first = container?.firstElementChild as HTMLElement | null | undefined;
    return container?.querySelector<HTMLElement>(FOCUSABLE) ?? (first?.shadowRoot ? first : undefined);
  }

  rendered(): void {
    this.#moveContainer();
    this.#placement.update();
    this.#painter.update([this.context.view.container, ...this.#placement.roots]);
  }

  /** Puts the form's own markup in the page or in the shadow root: after the host's layout, and before its actions. */
  #moveContainer(): void {
    const { host, container } = this.context.view;
    const { shadowRoot } = host;
    const parent = this.#placement.rest ?? (this.#isInPage ? host : shadowRoot!);
    const children = parent === host ? [...host.children].filter((child) => child !== container) : [];
    const last = this.#placement.isActive ? children.findLastIndex(({ slot }) => slot !== 'actions') : -1;
    const isEarly =
      !!children[last] && !(children[last].compareDocumentPosition(container) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (container.parentNode === parent && !isEarly) return;
    if (shadowRoot) {
      this.#slots ??= ['', 'actions'].map((name) => Object.assign(document.createElement('slot'), { name }));
      for (const slot of this.#slots) {
        if (this.#isInPage) shadowRoot.append(slot);
        else slot.remove();
      }
    }
    const focused = container.querySelector<HTMLElement>(':focus');
    whileMoving(() => parent.insertBefore(container, children[last + 1] ?? null));
    focused?.focus({ preventScroll: true });
  }
}
