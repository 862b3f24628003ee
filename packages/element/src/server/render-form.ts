import type { PageDraft } from '#model';
import type { ServerOptions } from './options.js';
import { ServerForm } from './server-form.js';

/**
 * The HTML of a `<schema-form>` with its fields, for a `<form method="post">` of your own. It rejects when the schema
 * or the value cannot be used, or the draft is of another record.
 */
export async function renderForm<Schema extends object | boolean>(options: ServerOptions<Schema>): Promise<string> {
  const server = await ServerForm.open(options as object as ServerOptions);
  const { form, posted } = server;
  const { errors = null, step } = options;
  const draft: PageDraft | undefined = options.draft ?? undefined;
  if (draft) {
    posted.restore(draft);
    posted.check();
    server.unseen = (draft.unseen ?? []).flatMap((pointer) => form.field(pointer) ?? []);
    if (step !== undefined) form.step = step;
  }
  if (errors !== null) form.configure({ errors });
  await form.ready;
  if (errors !== null && form.status.errors[0]) server.refuse();
  return server.finish().html;
}
