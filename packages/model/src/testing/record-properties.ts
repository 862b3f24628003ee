import { deepStrictEqual, ok } from 'node:assert';
import jsonPatch, { type Operation } from 'fast-json-patch/commonjs/core.js';
import { createForm, type Form, type FormField, type FormOptions, type Json, type JsonPatch } from '../core.js';
import { COPYABLE, fieldsOf, moveIn } from './moves.js';
import { flush, openRecord, type HeldSave } from './record-server.js';

// What holds for records, whatever the schema. Each function throws if it does not.

/** What happens next, and two numbers that pick a move. */
export type Step = readonly [kind: number, which: number, choice: number];

export interface Trial {
  readonly schema: object;
  readonly record: unknown;
  readonly steps: readonly Step[];
  readonly mode: 'form' | 'document';
}

const clone = <T>(value: T): T => (value === undefined ? value : (JSON.parse(JSON.stringify(value)) as T));

/** By another library, which checks each operation. */
function patched(value: unknown, patch: JsonPatch): unknown {
  const apply = (document: unknown, operation: Operation) =>
    jsonPatch.applyOperation(document, clone(operation), true, true, false).newDocument;
  return (patch as Operation[]).reduce(apply, clone(value));
}

function edit(form: Form, [kind, which, choice]: Step): FormField | undefined {
  const move = form.field('') && moveIn(form, [which, choice]);
  // The other library reads this name from the prototype.
  if (move?.name === 'rename' && choice % 6 === 5) return undefined;
  move?.make();
  if (kind % 2) move?.field.leave();
  return move?.field;
}

const textFields = (form: Form) =>
  fieldsOf(form.field('')!).filter(
    ({ control, readOnly, variants }) => control === 'text' && !readOnly && !variants[0],
  );

const OPTIONS: FormOptions[] = [
  { showErrors: 'submit' },
  { showErrors: 'touched' },
  { markdown: true },
  { lang: 'de' },
];

/** An edit, a step of undo, a write by the host or a change of options. @returns The options that it has changed. */
async function happen(form: Form, step: Step): Promise<FormOptions> {
  const [kind, which] = step;
  if (form.problem) return {};
  if (kind === 0) form.undo();
  else if (kind === 1) {
    const fields = textFields(form);
    if (fields[0]) form.setValue(fields[which % fields.length]!.pointer, 'host');
  } else if (kind === 2) {
    form.configure(OPTIONS[which % OPTIONS.length]!);
    await form.ready;
    return OPTIONS[which % OPTIONS.length]!;
  } else edit(form, step);
  return {};
}

const shownBy = (form: Form) =>
  fieldsOf(form.field('')!).map((field) => {
    const { pointer, control, text, errors, required, readOnly, variants, entryName, can } = field;
    const picks = variants.map(({ selected }) => selected);
    return clone({ pointer, control, text, errors, required, readOnly, picks, name: entryName?.text, can });
  });

/** @returns Whether it was tried: a draft leaves secrets and files out. */
export async function draftShowsTheSame({ schema, record, steps, mode }: Trial): Promise<boolean> {
  const options: FormOptions = { schema, mode, uiSchema: COPYABLE, recordKey: 'a', saved: record };
  const form = await createForm(options);
  const hasSecrets = () => !!form.problem || fieldsOf(form.field('')!).some(({ sensitive }) => sensitive);
  for (const step of steps) {
    if (hasSecrets()) return false;
    Object.assign(options, await happen(form, step));
  }
  if (hasSecrets()) return false;
  const fresh = await createForm(options);
  deepStrictEqual(await fresh.loadDraft(clone(await form.getDraft())), { warnings: [] });
  deepStrictEqual(clone(fresh.value), clone(form.value));
  deepStrictEqual(shownBy(fresh), shownBy(form));
  deepStrictEqual(fresh.status.dirty, form.status.dirty);
  return true;
}

export async function patchesLeadToTheValue({ schema, record, steps, mode }: Trial): Promise<boolean> {
  const patches: JsonPatch[] = [];
  const onEdit = (patch: JsonPatch) => patches.push(patch);
  const form = await createForm({ schema, mode, uiSchema: COPYABLE, recordKey: 'a', saved: record, onEdit });
  for (const step of steps) {
    const before = form.value;
    await happen(form, step);
    if (form.value === undefined) return false;
    if (patches[0]) deepStrictEqual(patched(before, patches.splice(0).flat()), clone(form.value));
    else if (step[0] > 2) deepStrictEqual(clone(form.value), clone(before));
    deepStrictEqual(patched(record, form.changes()), clone(form.value));
  }
  return true;
}

/** The texts that only this trial types. Each is new, so where it ends up tells what became of it. */
const marksIn = (value: unknown, author: string) =>
  new Set(JSON.stringify(value ?? null).match(new RegExp(`${author}#\\d+`, 'g')));

/**
 * One user types while another changes the record on the server, which answers late, out of order, with a failure or
 * with a change of its own. Neither changes which fields there are, so all text has a place to be.
 */
export async function noKeystrokeIsLost({ schema, record, steps, mode }: Trial): Promise<boolean> {
  let [stored, revision] = [clone(record), 0];
  const revisions = new WeakMap<object, number>();
  const read = () => {
    const copy = clone(stored) as object;
    revisions.set(copy, revision);
    return copy;
  };
  if (typeof record !== 'object' || !record) return false;
  const versionOf = (given: Json) => revisions.get(given as object) ?? revisionOfContent.get(JSON.stringify(given));
  const revisionOfContent = new Map([[JSON.stringify(stored), 0]]);
  const store = (next: unknown) => revisionOfContent.set(JSON.stringify((stored = clone(next))), ++revision);
  const { form, saves, refetch } = await openRecord(schema, read(), { mode, versionOf: versionOf as never });
  const isInRecord = (pointer: string) => !jsonPatch.validate([{ op: 'remove', path: pointer }], record);
  const pointers = textFields(form)
    .filter(({ sensitive, value }) => !sensitive && typeof value === 'string')
    // A row with another id is another row.
    .filter(({ pointer, name }) => isInRecord(pointer) && !/^(_?id|uuid)$/.test(`${name}`))
    .slice(0, 6)
    .filter((field) => isInert(form, field))
    .map(({ pointer }) => pointer);
  if (!pointers[0] || !form.status.valid) return false;

  const typed = new Map<string, string>();
  const late: (() => unknown)[] = [];
  const reach = (save: HeldSave, fails: boolean, stamp: string | undefined) => {
    // As with `If-Match`, a patch for another revision is refused.
    if (fails || JSON.stringify(save.saved) !== JSON.stringify(stored)) return late.push(() => save.fail({}));
    store(patched(stored, save.patch));
    if (stamp) store(patched(stored, [{ op: 'replace', path: stamp, value: `server#${revision}` }]));
    const answer = read() as Json;
    return late.push(() => save.answer(answer));
  };
  for (const [index, [kind, which, choice]] of steps.entries()) {
    const pointer = pointers[which % pointers.length]!;
    if (kind < 3) {
      typed.set(pointer, `mine#${index}`);
      form.field(pointer)!.setText(`mine#${index}`);
    } else if (kind === 3) store(patched(stored, [{ op: 'replace', path: pointer, value: `theirs#${index}` }]));
    else if (kind === 4) {
      const fetched = read();
      late.push(() => refetch(fetched));
    } else if (kind === 5 && !form.proposals[0]) void form.save();
    else if (kind === 6 && saves[0]) reach(saves.shift()!, choice % 4 === 0, typed.has(pointer) ? undefined : pointer);
    else await late.splice(choice % (late.length || 1), 1)[0]?.();
    await flush(form);
    for (const [at, mark] of typed) {
      const { value } = form.field(at)!;
      // Once it is stored, it is for others to change.
      const wasStored = [...revisionOfContent.keys()].some((json) => json.includes(`"${mark}"`));
      if (wasStored && value !== mark) typed.delete(at);
      else deepStrictEqual(value, mark);
    }
  }
  while (saves[0] ?? late[0]) {
    if (saves[0]) reach(saves.shift()!, true, undefined);
    await late.shift()!();
  }
  refetch(read());
  for (const pointer of pointers) {
    const theirs = jsonPatch.getValueByPointer(stored, pointer) as unknown;
    const { value, proposal } = form.field(pointer)!;
    const isSettled = value === theirs || proposal?.value === theirs || !/^(theirs|server)#/.test(String(theirs));
    ok(isSettled || (typed.get(pointer) === value && form.status.dirty), `"${pointer}" has lost a change`);
    if (typed.has(pointer) && value !== typed.get(pointer)) ok(value === theirs, `"${pointer}" has lost a keystroke`);
  }
  return true;
}

/** Whether other text in a field leaves the form valid, and all else as it is. */
function isInert(form: Form, { pointer, value }: FormField): boolean {
  const outline = () => JSON.stringify([form.status.valid, fieldsOf(form.field('')!).map((field) => field.pointer)]);
  const before = outline();
  const isSame = ['mine#1', 'theirs#10'].every((text) => (form.setValue(pointer, text), outline() === before));
  form.setValue(pointer, value);
  form.reset();
  return isSame;
}

/** The user goes to and fro between records, whose data comes with the key or after it, also during a save. */
export async function recordsDoNotMix({ schema, record, steps, mode }: Trial): Promise<boolean> {
  const keys = ['A', 'B', 'C'];
  const options = { mode, recordKey: 'A', uiSchema: COPYABLE, autosave: 1e9 };
  const { form, saves, left } = await openRecord(schema, clone(record), options);
  const handedOut: ((text: string) => void)[] = [];
  const requests: HeldSave[] = [];
  const expectOnly = (key: unknown, data: unknown) => {
    for (const other of keys) if (other !== key) deepStrictEqual([...marksIn(data, other)], []);
  };
  for (const [index, step] of steps.entries()) {
    const [kind, which, choice] = step;
    const key = form.recordKey as string;
    const fields = form.field('') ? textFields(form) : [];
    const field = fields[which % fields.length];
    if (kind < 2 && field) {
      field.setText(`${key}#${index}`);
      handedOut.push(() => field.setText(`${key}#0`));
    } else if (kind === 2) form.configure({ recordKey: keys[which % 3]!, ...(choice % 2 && { saved: clone(record) }) });
    else if (kind === 3) form.configure({ saved: clone(record) });
    else if (kind === 4) void form.save();
    else if (kind === 5 && saves[0]) {
      const save = saves.splice(choice % saves.length, 1)[0]!;
      requests.push(save);
      await (which % 3 ? save.answer(clone(save.value as Json)) : save.fail({}));
    } else if (kind === 6) [form.undo, ...handedOut][choice % (handedOut.length + 1)]!.call(form, '');
    else edit(form, step);
    await flush(form);
    if (form.field('')) expectOnly(form.recordKey, [form.value, await form.getDraft()]);
  }
  form.configure({ autosave: undefined, recordKey: 'end' });
  for (const { recordKey, saved, value, patch } of [...requests, ...saves])
    expectOnly(recordKey, [saved, value, patch]);
  for (const detail of left) expectOnly((detail as { recordKey: string }).recordKey, detail);
  return true;
}

export const RECORD_PROPERTIES = {
  'the fields equal those of a fresh form that loads the draft': draftShowsTheSame,
  'changes() and the patches of the edits lead to the value': patchesLeadToTheValue,
  'no keystroke is lost, and a change is merged or shown as a conflict': noKeystrokeIsLost,
  'nothing of one record appears in another, or is sent under its key': recordsDoNotMix,
};
