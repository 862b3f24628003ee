import type { Link, Method } from '#links';
import { labelFromName, type I18n } from '#model';
import { safeUrl } from '../dom/safe-url.js';

/** One thing that a user can do with a link: follow it, or fill in the form for one of its methods. */
export interface LinkAction {
  /** The same for this action after every edit. */
  readonly key: string;
  readonly link: Link;
  readonly method: Method;
  /** Set when it is followed. */
  readonly href: string | undefined;
}

/** What is rendered for the links of one field. A link with several relations is rendered once. */
export function actionsOf(links: readonly Link[], pointer: string): LinkAction[] {
  const actions = new Map<string, LinkAction>();
  for (const link of links) {
    const href = safeUrl(link.targetUri);
    if (link.targetUri !== undefined && !href) continue;
    for (const method of link.methods) {
      const isPlain = method === 'GET' && !!href && !link.form(method).data;
      const key = `${method} ${link.attachmentPointer.slice(pointer.length)} ${JSON.stringify(link.keywords)}`;
      if (!actions.has(key)) actions.set(key, { key, link, method, href: isPlain ? href : undefined });
    }
  }
  return [...actions.values()];
}

/** A link with several methods is named once, where it is followed; its other actions say what they do. */
export function actionLabel(language: I18n, { link, method }: LinkAction): string {
  const named = link.methods.includes('GET') ? 'GET' : link.methods.length === 1 && method;
  if (method !== named) return verbOf(language, method);
  return (
    language.freeText(link.keywords.title)?.text ?? labelFromName(link.rel.split(/[/#:]/).findLast(Boolean) ?? link.rel)
  );
}

export function verbOf({ msg }: I18n, method: Method): string {
  return {
    GET: msg('Look up', { id: 'linkGet' }),
    POST: msg('Send', { id: 'linkPost' }),
    PUT: msg('Replace', { id: 'linkPut' }),
    PATCH: msg('Update', { id: 'linkPatch' }),
    DELETE: msg('Delete', { id: 'linkDelete' }),
  }[method];
}
