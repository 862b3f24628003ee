import {
  createForm,
  pageDraftOf,
  PostedForm,
  showMessages,
  type Draft,
  type Form,
  type FormField,
  type PageDraft,
} from '#model';
import { namesOf } from '../posting/page.js';
import { Markup } from './markup.js';
import type { ServerOptions } from './options.js';
import { asMessages, type Note } from './read-inputs.js';
import { StaticPage } from './static-page.js';
import { StaticRenderer, type Place } from './static-renderer.js';
import { writePage } from './write-page.js';

/** What is for a browser, or would have the form store or report something by itself. */
const UNUSED = {
  saveRecord: undefined,
  autosave: undefined,
  onInput: undefined,
  onEdit: undefined,
  onChange: undefined,
  errors: undefined,
};

/** A form for the length of one request. */
export class ServerForm {
  readonly posted: PostedForm;
  readonly renderer: StaticRenderer;
  /** The server's own messages, beside those of the form. */
  readonly notes: Note[] = [];
  /** Fields that the user must have had in sight before the form counts as submitted. */
  unseen: FormField[] = [];
  /** The first of those, if the page comes back for its sake. */
  notice: FormField | undefined;
  /** Finds where the next page opens. */
  findPlace: ((page: StaticPage) => Markup | undefined) | undefined;
  #isRefused = false;

  private constructor(
    readonly form: Form,
    readonly options: ServerOptions & { name: string; idPrefix: string },
  ) {
    this.posted = new PostedForm(form);
    this.renderer = new StaticRenderer(form, form.readOnly);
  }

  /** Rejects when the schema or the value cannot be used. */
  static async open(given: ServerOptions): Promise<ServerForm> {
    const name = given.name || 'value';
    const idPrefix = given.idPrefix ?? `sf-${name.replace(/[^a-z\d]/gi, (sign) => `-${sign.charCodeAt(0)}-`)}`;
    const options = { ...given, name, idPrefix };
    const form = await createForm({ ...options, ...UNUSED });
    if (!form.field('')) throw new TypeError('The options need a `schema` or a `src`');
    return new ServerForm(form, options);
  }

  render(): StaticPage {
    const page = new StaticPage(this.renderer.render(), namesOf(this.options.name).action);
    this.#askAgain(page);
    return page;
  }

  /** Opens the next page at a field. */
  goTo(place: Place): void {
    this.findPlace = (page) => page.targetOf(place);
  }

  /** Shows the summary, and opens the next page at the first error, as the element does. */
  refuse(): void {
    const { form } = this;
    this.#isRefused = true;
    this.findPlace = (page) => {
      const [field] = form.generalErrors[0] ? [] : form.invalidFields;
      return (field && page.targetOf({ field })) ?? page.elements.find(({ part }) => part === 'summary');
    };
  }

  /** The next page. The form is of no use afterwards. @param general Messages that belong to no field. */
  finish(general: readonly string[] = []): { html: string; draft: Draft } {
    const { form, posted } = this;
    const isRefused = this.#isRefused || form.refused;
    const shown = posted.withhold();
    const lost = posted.lost.map((pointer) => ({
      pointer,
      message: form.i18n.msg('For your safety this was not kept. Enter it again, or it will not be sent', {
        id: 'enterAgain',
      }),
    }));
    const errors = [...general.map((message) => ({ message })), ...shown, ...asMessages(this.notes), ...lost];
    if (errors[0]) showMessages(form, errors, isRefused);

    let page = this.render();
    let target = this.findPlace?.(page);
    if (target?.hiddenBy[0]) {
      // A closed step, tab or group opens as it does for the browser's own search.
      for (const closed of target.hiddenBy) closed.listeners?.beforematch?.();
      target = this.findPlace!((page = this.render()));
    }
    if (target) for (const element of page.elements) element.set({ autofocus: element === target });

    this.#explain(page);

    const isHidden = (field: FormField) => page.wrapperOf(field)?.hiddenBy[0];
    const unseen = [...this.unseen, ...lost.flatMap(({ pointer }) => form.field(pointer) ?? [])].filter(isHidden);
    const draft: PageDraft = {
      ...pageDraftOf(form),
      ...(unseen[0] && { unseen: [...new Set(unseen.map(({ current }) => current.pointer))] }),
    };
    form.suspend();
    return { html: writePage(page, this.renderer, this.options, draft, errors), draft };
  }

  /** Else the user could take the page that comes back for the end of the form. */
  #explain(page: StaticPage): void {
    const wrapper = this.notice && page.wrapperOf(this.notice);
    if (!wrapper) return;
    const { text, lang } = this.form.i18n.mark(
      this.form.i18n.msg('Your answers lead to more questions', { id: 'moreQuestions' }),
    );
    const notice = new Markup('p', null, {
      part: 'status',
      role: 'status',
      class: 'sf-more',
      id: `${this.options.idPrefix}-more`,
      lang,
    });
    notice.children.push(text);
    wrapper.children.unshift(notice);
    const target = page.elements.find(({ attributes }) => attributes.has('autofocus'));
    target?.set({
      'aria-describedby': `${notice.getAttribute('id')} ${target.getAttribute('aria-describedby') ?? ''}`.trim(),
    });
  }

  /** A secret or a file travels only with the post that submits, so the last step asks for those of the others. */
  #askAgain(page: StaticPage): void {
    const root = this.form.field('')!;
    const step = root.options.layout === 'steps' && !page.next && page.stepOf(root);
    if (!step) return;
    for (const pointer of this.posted.lost) {
      const wrapper = page.elements.find(({ field }) => field?.pointer === pointer);
      if (wrapper?.hiddenBy[0]) wrapper.moveTo(step);
    }
  }
}
