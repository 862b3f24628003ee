import { html, nothing, render } from 'lit';
import type { LinkFormPart } from '#links';
import type { Json } from '#model';
import type { FormView } from '../contract/view.js';
import { adoptSheet } from '../dom/adopt-sheet.js';
import { safeUrl } from '../dom/safe-url.js';
import { Exchange } from './exchange.js';
import { actionLabel, verbOf, type LinkAction } from './link-actions.js';
import type { LinkHost } from './link-host.js';
import { panelStyles } from './link-styles.js';
import { statusText } from './status-text.js';

/** The public properties that the form of a link takes from the one around it. */
const SHARED = [
  'formats',
  'keywords',
  'assertFormats',
  'sources',
  'widgets',
  'templates',
  'messages',
  'translations',
  'translator',
  'defaults',
  'showErrors',
  'markdown',
];

const linkForms = new WeakSet<Element>();

export function isLinkForm(element: Element): boolean {
  return linkForms.has(element);
}

/** The form of one link and method: a form for its URI, one for its data, and the button that sends. */
export class LinkPanel {
  /** Its shadow root keeps the forms inside from becoming controls of the one around them. */
  readonly element: HTMLElement;
  isOpen = false;
  readonly #exchange: Exchange;
  readonly #input: LinkHost | undefined;
  readonly #data: LinkHost | undefined;
  /** The target as the server has it, from which a patch is the difference. */
  #stored: Json | undefined;

  constructor(
    private readonly host: LinkHost,
    private readonly view: FormView,
    private action: LinkAction,
  ) {
    const { link, method } = action;
    const { input, data } = link.form(method);
    const context = view.form.nearestField(link.contextPointer)!;
    this.#exchange = new Exchange(host, () => this.render());
    this.#input = input && this.#createForm(input);
    this.#data = data && this.#createForm(data);
    // Edits in the form around this one have not reached the server either.
    this.#stored =
      data?.value !== undefined && data.value === context.value ? (context.loadedValue as Json) : data?.value;
    this.element = host.ownerDocument.createElement('div');
    this.element.part.add('link-form');
    this.element.role = 'group';
    const root = this.element.attachShadow({ mode: 'open' });
    // The host must not take these for events of its own form.
    for (const type of ['input', 'sf-submit', 'sf-invalid', 'sf-status'])
      root.addEventListener(type, (event) => event.stopPropagation());
    for (const type of ['input', 'sf-invalid']) root.addEventListener(type, this.#exchange.outdate);
    root.addEventListener('sf-submit', ({ target }) => this.#onSubmit(target));
  }

  /** Takes the link as it is after an edit. A part that the user has not changed follows it. */
  follow(action: LinkAction): void {
    this.action = action;
    const { input, data } = action.link.form(action.method);
    if (this.#input && !this.#input.dirty) this.#input.value = input?.value;
    if (this.#data && !this.#data.dirty && data?.value !== undefined) this.#data.value = data.value;
    this.host.addController(this);
    this.render();
  }

  /** It shares the host's language, state and handlers, for as long as its field is in the form. */
  hostUpdated(): void {
    if (this.element.isConnected || !this.host.isConnected) this.render();
    else this.host.removeController(this);
  }

  render(): void {
    const { host, view, action, element } = this;
    const { i18n: language, disabled } = view.form;
    const { status, request } = this.#exchange;
    const shared = Object.fromEntries(SHARED.map((name) => [name, Reflect.get(host, name)]));
    for (const form of this.#forms) Object.assign(form, shared, { lang: language.tag, disabled });
    element.hidden = !this.isOpen;
    element.ariaLabel = actionLabel(language, action);
    const href = status === 'disabled' && request?.method === 'GET' && safeUrl(request.url);
    const isFailure = !['sending', 'success', undefined].includes(status) && !href;
    const text = href
      ? html`<a href=${href} target="_blank" rel="noreferrer">${href}</a>`
      : statusText(language, this.#exchange);
    const content = html`
      ${action.link.description ? html`<p>${action.link.description}</p>` : nothing}${this.#forms}
      <footer>
        <button
          type="button"
          class=${action.method.toLowerCase()}
          aria-disabled=${status === 'sending'}
          ?disabled=${disabled}
          @click=${({ detail }: MouseEvent) => detail > 1 || this.#onPress()}
        >${verbOf(language, action.method)}</button>
        <span role="status" class=${isFailure ? 'failure' : nothing}>${text}</span>
      </footer>
    `;
    adoptSheet(element.shadowRoot!, panelStyles.cssText);
    render(content, element.shadowRoot!);
  }

  get #forms(): LinkHost[] {
    return [this.#input, this.#data].flatMap((form) => form ?? []);
  }

  #createForm(part: LinkFormPart): LinkHost {
    const form = Object.assign(new (this.host.constructor as new () => LinkHost)(), part);
    // What only a link's schema refers to has not been loaded yet.
    form.loadSchema = (uri, signal) => this.view.form.loadDocument(uri, signal);
    form.append(Object.assign(document.createElement('span'), { slot: 'actions' }));
    linkForms.add(form);
    return form;
  }

  #onPress(): void {
    const [first] = this.#forms;
    if (first) first.requestSubmit();
    else void this.#send();
  }

  /** A part that is not ready shows its errors, or comes back here once its sources have answered. */
  #onSubmit(submitted: EventTarget | null): void {
    const unready = this.#forms.find((form) => form !== submitted && !form.checkValidity());
    if (unready) unready.requestSubmit();
    else void this.#send();
  }

  async #send(): Promise<void> {
    const { link, method } = this.action;
    const values = { input: this.#input?.value as Json | undefined, data: this.#data?.value as Json | undefined };
    const outcome = await this.#exchange.send(link, method, () => link.form(method, this.#stored).request(values));
    if (!outcome) return;
    const form = this.#data ?? this.#input;
    if (form) form.errors = outcome.type === 'refused' ? outcome.errors : null;
    if (outcome.type !== 'success') return;
    if (method === 'PUT' || method === 'PATCH') this.#stored = values.data;
    // Ready for the next one, unless the user has begun it.
    if (method === 'POST' && this.#data?.value === values.data) this.#data?.reset();
  }
}
