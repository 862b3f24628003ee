import type { CSSResult, ReactiveController, ReactiveElement } from 'lit';
import type { Form, FormField, I18n } from '#model';
import type { CustomProperties } from '../contract/custom.js';
import type { RenderMarkdown } from '../contract/view.js';
import { ErrorAnnouncer } from '../feedback/announce-errors.js';
import { LiveRegion } from '../feedback/live-region.js';
import { wrapperAround } from '../renderer/field-element.js';
import type { Modules, RendererView } from '../renderer/render-context.js';
import { Renderer } from '../renderer/renderer.js';
import { FocusController } from './focus-controller.js';
import type { PageController } from './page-controller.js';
import { PressController } from './press-controller.js';
import { StylesController } from './styles-controller.js';

interface Host extends ReactiveElement, CustomProperties {
  readonly readOnly: boolean;
}

/** The element's side of `FormView`: what is rendered, its styles, the focus and the announcements. */
export class ViewController implements ReactiveController, RendererView {
  readonly renderer: Renderer;
  container!: HTMLElement;
  markdown: RenderMarkdown | undefined;
  readonly styles: StylesController;
  readonly #press: PressController;
  readonly #focus: FocusController;
  readonly #errors = new ErrorAnnouncer(this);
  #region: LiveRegion | undefined;
  #i18n: I18n | undefined;
  #restoreFocus: (() => void) | undefined;

  /** @param flush Renders what has changed, at once. */
  constructor(
    readonly host: Host,
    readonly form: Form,
    modules: Modules,
    readonly flush: () => void,
    private readonly page: PageController,
  ) {
    this.renderer = new Renderer(this, modules);
    this.styles = new StylesController(host);
    this.#press = new PressController(host);
    this.#focus = new FocusController(this, this.#press, (wrapper) => this.renderer.custom?.focusableIn(wrapper));
    host.addController(this);
    host.addEventListener('keydown', (event) => this.renderer.undoBar.onKey(event));
  }

  hostConnected(): void {
    addEventListener('paste', this.#redirectPaste, true);
  }

  hostDisconnected(): void {
    removeEventListener('paste', this.#redirectPaste, true);
  }

  hostUpdate(): void {
    const { form, renderer } = this;
    const markdown = form.markdown ? form.use(renderer.modules.markdown)?.renderMarkdown : undefined;
    // Only a form with records has `saving`.
    const records = 'saving' in form.status ? form.use(renderer.modules.records) : renderer.modules.records.loaded;
    // A button's text is in no field's snapshot.
    if (markdown !== this.markdown || records !== renderer.records || form.i18n !== this.#i18n) renderer.revision++;
    [this.markdown, renderer.records, this.#i18n] = [markdown, records, form.i18n];
    this.#restoreFocus = records?.keepFocus(this);
    renderer.slices.begin();
    this.renderer.configure(this.host, this.host.readOnly, this.page.hasPlaces);
  }

  hostUpdated(): void {
    // A first `querySelector` would have Chromium index the whole form.
    if (!this.host.hasUpdated)
      this.listen(
        (this.container = [...this.host.renderRoot.children].find((child) => child.className === 'sf') as HTMLElement),
      );
    this.renderer.rendered();
    this.#errors.update();
    this.#restoreFocus?.();
  }

  elementOf({ key }: FormField): HTMLElement | undefined {
    return this.renderer.wrappers.get(key);
  }

  rerender({ key }: FormField): void {
    this.flush();
    this.renderer.wrappers.get(key)?.render();
  }

  requestUpdate(): void {
    this.host.requestUpdate();
  }

  focus(field: FormField, parts?: readonly string[]): boolean {
    this.flush();
    if (!this.elementOf(field)) this.renderer.slices.finish();
    return this.#focus.focus((!parts && this.renderer.custom?.standIn(field)) || field, parts);
  }

  focusFirstError(): void {
    const [first] = this.form.invalidFields;
    if (first) this.focus(first);
  }

  /** Brings a server's errors into sight. One that belongs to no field shows only in the summary. */
  showServerErrors(takesFocus: boolean): void {
    this.flush();
    const summary =
      this.form.generalErrors[0] && this.container?.parentNode!.querySelector<HTMLElement>('[part~="summary"]');
    summary?.scrollIntoView?.({ block: 'nearest' });
    if (takesFocus && summary) summary.focus();
    else if (takesFocus) this.focusFirstError();
  }

  announce(text: string): void {
    (this.#region ??= new LiveRegion(this.container)).say(text);
  }

  adoptStyles(styles: CSSResult): void {
    this.styles.adopt(styles);
  }

  afterPress(work: () => void): void {
    this.#press.after(work);
  }

  takePress(): boolean {
    return this.#press.take();
  }

  listen(inner: HTMLElement): void {
    // Not `inner.contains`: to find a member of a <form>, the browser first searches its controls for that name.
    const stop = (event: Event) => Node.prototype.contains.call(inner, event.target as Node) && event.stopPropagation();
    inner.addEventListener('input', stop);
    inner.addEventListener('change', (event) => {
      stop(event);
      this.form.commit();
      // An edit that the form has refused must not go on showing.
      const wrapper =
        (event.target as Element).matches('select, [type="checkbox"], [type="radio"]') && wrapperAround(event.target);
      if (wrapper && !wrapper.matches('.sf-custom')) this.rerender(wrapper.field);
    });
    inner.addEventListener('focusout', (event) => this.#focus.onFocusOut(event));
  }

  /** WebKit sends a paste to the page's text selection, which does not follow the focus into a date control. */
  readonly #redirectPaste = (event: ClipboardEvent): void => {
    const input = this.container?.querySelector<HTMLInputElement>('input:focus');
    if (input && !event.composedPath().includes(input)) input.onpaste?.(event);
  };
}
