import type { ReactiveElement } from 'lit';
import { pageDraftOf, resumePage, showMessages, type PageDraft } from '#model';
import type { ViewController } from '../controllers/view-controller.js';
import { enterAnswers } from '../posting/answers.js';
import { namesOf, SERVER_RENDERED, SERVER_ROOT, type PageData } from '../posting/page.js';
import { watchUser, whenHandedOver } from './moments.js';
import { answersIn, keepFiles, keepPosition } from './user-state.js';

type Host = ReactiveElement & Record<string, unknown> & { name: string; form: HTMLFormElement | null };

/** The properties whose default is not `undefined`. */
const DEFAULTS: Record<string, unknown> = {
  assertFormats: true,
  mode: 'form',
  defaults: 'fill',
  showErrors: 'touched',
};

/**
 * Has the element take over from a server's HTML, which works by itself until then. All that it needs is loaded first,
 * and then one takes the other's place within a task. If anything fails to load, the HTML stays.
 */
export async function upgrade(view: ViewController): Promise<void> {
  const host = view.host as unknown as Host;
  await whenHandedOver(host);
  const root = host.querySelector(`.${SERVER_ROOT}`);
  if (!root) return connect(host);
  const { form, flush, renderer } = view;
  const whenUserRests = watchUser(root);
  const { properties, idPrefix, errors, modules } = JSON.parse(root.lastElementChild!.textContent) as PageData;
  const draft = JSON.parse((root.lastElementChild!.previousElementSibling as HTMLInputElement).value) as PageDraft;

  // What the host has set itself wins.
  for (const [name, value] of Object.entries(properties))
    if (!host[name] || host[name] === DEFAULTS[name]) host[name] = value;
  if (host.value === undefined && host.saved === undefined) host[draft.isSaved ? 'saved' : 'value'] = draft.saved;
  form.configure({ idPrefix });
  flush();
  const hasLook = host.widgets ?? host.templates ?? host.classes ?? host.theme;
  const names = [
    ...modules,
    ...(hasLook ? ['custom' as const] : []),
    ...((host.recordKey ?? host.saved) ? ['records' as const] : []),
  ];
  for (const name of names) form.use<unknown>(renderer.modules[name]);
  await form.ready;
  if (form.problem) throw form.problem;
  if (form.incomplete) return;

  resumePage(form, draft);
  await form.ready;
  await whenUserRests();
  flush();
  if (errors[0] && !host.errors) showMessages(form, errors, !!draft.refused);

  const answers = answersIn(root);
  const position = keepPosition(root, view);
  const giveFiles = keepFiles(root, view);
  connect(host);
  enterAnswers(form, answers, position.field?.pointer);
  flush();
  renderer.slices.finish();
  root.remove();
  position.restore(view.container);
  giveFiles();
  postDraft(host, view);
}

function connect(host: Host): void {
  host.removeAttribute(SERVER_RENDERED);
  if (host.isConnected) host.connectedCallback();
}

/** The value alone does not say where each row came from. */
function postDraft(host: Host, { form }: ViewController): void {
  host.form?.addEventListener('formdata', ({ formData, target }) => {
    if (target === host.form && !host.matches(':disabled'))
      formData.set(namesOf(host.name).draft, JSON.stringify(pageDraftOf(form)));
  });
}
