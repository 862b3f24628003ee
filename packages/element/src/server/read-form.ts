import { str, type Draft, type FormField, type I18n, type Json, type PageDraft, type JsonValueOf } from '#model';
import type { Answer } from '../posting/answers.js';
import type { Markup } from './markup.js';
import type { ServerOptions } from './options.js';
import { Post, PostLimitError } from './post.js';
import { readInputs } from './read-inputs.js';
import { ServerForm } from './server-form.js';
import type { StaticPage } from './static-page.js';

interface NextPage {
  /** The form as it stands now, for the answer to the post. */
  readonly html: string;
  /** For `renderForm`, to show the same form with errors of your own. It has no secrets and no files. */
  readonly draft: Draft;
}

export type FormResult<T = Json> = NextPage &
  ({ readonly submitted: true; readonly value: T } | { readonly submitted: false; readonly value: unknown });

/** What the user means by a post. */
interface Intent {
  /** Whether the post was whole, and of this form. */
  readonly isSound: boolean;
  /** The button that they have pressed, if any. */
  readonly button?: Pick<Markup, 'part' | 'wrapper' | 'getAttribute'> | undefined;
  readonly submits: boolean;
}

/**
 * Reads the post of a form from `renderForm`, sent with or without JavaScript. It trusts the options alone, so give it
 * the same ones. It rejects for options that cannot be used, and never for a post.
 */
export async function readForm<Schema extends object | boolean>(
  options: ServerOptions<Schema>,
  body: FormData | URLSearchParams,
): Promise<FormResult<JsonValueOf<Schema>>> {
  if (typeof Object(body).getAll !== 'function')
    throw new TypeError('`readForm` takes a FormData or a URLSearchParams');
  const submitted: unknown[] = [];
  const open = () =>
    ServerForm.open({ ...(options as object as ServerOptions), onSubmit: (value) => submitted.push(value) });
  let server = await open();
  const { i18n } = server.form;
  const general: string[] = [];
  try {
    const post = new Post(body, server.options.name, options.limits);
    const intent = post.isOfScript ? readValue(server, post) : await readPage(server, post);
    post.check('fields', server.posted.fieldCount);
    const { isSound, changed } = server.posted.check();
    const message = i18n.msg('This list has been changed meanwhile. Check it, and send the form again', {
      id: 'listChanged',
    });
    server.notes.push(...changed.map((pointer) => [server.form.field(pointer)!, message] as const));
    if (!intent.isSound || !isSound) general.push(faultOf(undefined, i18n));
    if (general[0] || server.notes[0]) server.refuse();
    else await act(server, intent);
    if (server.form.problem) throw server.form.problem;
  } catch (error) {
    server.form.suspend();
    server = await open();
    server.refuse();
    general.splice(0, 1, faultOf(error, i18n));
  }
  server.form.suspend();
  // A host that takes the value has no use for a page.
  let next: NextPage | undefined;
  return {
    submitted: submitted.length > 0,
    value: submitted.length > 0 ? submitted[0] : server.form.value,
    get html() {
      return (next ??= server.finish(general)).html;
    },
    get draft() {
      return (next ??= server.finish(general)).draft;
    },
  } as FormResult<JsonValueOf<Schema>>;
}

function faultOf(error: unknown, { msg }: I18n): string {
  if (!(error instanceof PostLimitError))
    return msg('Not all of this form has arrived as it was sent. Check it, and send it again', { id: 'postDamaged' });
  const limit = error.most;
  return error.limit === 'rows'
    ? msg(str`Keep at most ${limit} {one:item|other:items}`, { id: 'maxItems' })
    : msg('This form holds too much to be sent', { id: 'postTooLarge' });
}

/** Runs a step that a damaged post may fail. The rest of the post is still read, so that what was typed comes back. */
function attempt(step: () => boolean): boolean {
  try {
    return step();
  } catch (error) {
    if (error instanceof PostLimitError) throw error;
    return false;
  }
}

/** The post of the element: its value, and after an upgrade its draft. */
function readValue({ posted }: ServerForm, post: Post): Intent {
  const value = post.has('value') ? post.json('value') : undefined;
  const isOfDraft = post.has('draft') && attempt(() => posted.restore(post.json('draft')));
  if (!isOfDraft) posted.restore(undefined);
  if (value !== undefined) posted.setValue(value as Json, isOfDraft);
  return { isSound: isOfDraft || !post.has('draft'), submits: !post.isForOther };
}

/** The post of a browser: the draft that its page was rendered from, the inputs, and the button. */
async function readPage(server: ServerForm, post: Post): Promise<Intent> {
  const { form, posted } = server;
  let draft: PageDraft | undefined;
  let isSound = false;
  const isRestored = attempt(() => {
    isSound = posted.restore((draft = post.json('page') as PageDraft));
    return true;
  });
  if (!isRestored) posted.restore(undefined);
  post.check('fields', posted.fieldCount);
  await form.ready;
  const page = server.render();
  const [answers, notes] = await readInputs(form, page, post, isSound);
  server.notes.push(...notes);
  const carried = [draft?.unseen]
    .flat()
    .flatMap((pointer) => (typeof pointer === 'string' && form.field(pointer)) || []);
  server.unseen = [...carried, ...(answers[0] ? revealed(page, server.render(), answers) : [])];

  const { action, isForOther } = post;
  const button = action === undefined ? (post.has('enter') ? page.next : undefined) : page.buttons.get(action);
  return { isSound: isSound && (action === undefined || !!button), button, submits: !button && !isForOther };
}

/** The fields that ask for something which the page before did not. */
function revealed(before: StaticPage, after: StaticPage, answers: readonly Answer[]): FormField[] {
  const asksOf = ({ controls, buttons }: StaticPage) => [
    ...controls.values(),
    ...[...buttons.values()].flatMap(({ part, wrapper }) =>
      part === 'add' ? { field: wrapper!.field!, suffix: part } : [],
    ),
  ];
  const seen = new Set(
    asksOf(before).flatMap(({ field, suffix }) => [`${suffix} ${field.key}`, `${suffix} ${field.pointer}`]),
  );
  // Another variant has another control in the same place.
  const picked = new Set(answers.filter(({ suffix }) => suffix.startsWith('-v')).map(({ pointer }) => pointer));
  return asksOf(after)
    .filter(({ field: { key, pointer }, suffix }) =>
      !suffix && picked.has(pointer) ? true : !seen.has(`${suffix} ${key}`) && !seen.has(`${suffix} ${pointer}`),
    )
    .map(({ field }) => field);
}

async function act(server: ServerForm, { button, submits }: Intent): Promise<void> {
  const { form, unseen } = server;
  await form.runChecks();
  const page = button || unseen[0] ? server.render() : undefined;
  // Unlike a property, it cannot be left out.
  const isEmptyRow = (pointer: string) => [form.field(pointer)!].some(({ role, value }) => role === 'row' && !value);
  const leadsOn = button?.part === 'next' || button?.part === 'step';
  const field = unseen.find((one) => {
    const wrapper = page!.wrapperOf(one);
    return wrapper && (submits || (leadsOn && !wrapper.hiddenBy[0]));
  });
  if (field) {
    server.notice = field;
    server.goTo({ field });
  } else if (button) press(server, page!, button);
  else if (submits && (server.posted.lost.some(isEmptyRow) || !(await form.submit()))) server.refuse();
}

/** Runs the listener that the button has in a browser. The answers may have changed the page since it was pressed. */
function press(server: ServerForm, page: StaticPage, pressed: NonNullable<Intent['button']>): void {
  const { renderer } = server;
  const field = pressed.wrapper!.field!;
  const subjectOf = (button: Intent['button']) => button!.getAttribute('value')!.split(' ', 2).join();
  const findIn = ({ buttons }: StaticPage) =>
    [...buttons.values()].find((one) => one.wrapper!.field!.key === field.key && subjectOf(one) === subjectOf(pressed));
  findIn(page)?.listeners!.click!();
  if (renderer.focused) return server.goTo(renderer.focused);
  const turns = /^(next|back|step)$/.test(pressed.part!);
  server.findPlace = (next) => (turns ? next.stepOf(field) : findIn(next)) ?? next.targetOf({ field });
}
