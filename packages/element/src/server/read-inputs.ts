import { str, type FieldMessage, type Form, type FormField } from '#model';
import { enterAnswers, isSameText, type Answer } from '../posting/answers.js';
import { fileValue } from '../widgets/file/stored-file.js';
import { refusalOf } from '../widgets/file/refusal.js';
import type { Post } from './post.js';
import type { Control, StaticPage } from './static-page.js';

/** A message for a field, wherever that moves before the next page. */
export type Note = readonly [field: FormField, message: string];

export function asMessages(notes: readonly Note[]): FieldMessage[] {
  return notes.map(([field, message]) => ({ pointer: field.current.pointer, message }));
}

/**
 * Gives a form what the user has changed in the inputs of its page.
 * @param isSound Whether the post is known to be of this page, so that a missing checkbox was unticked.
 * @returns The answers, and why some files were not taken.
 */
export async function readInputs(
  form: Form,
  page: StaticPage,
  post: Post,
  isSound: boolean,
): Promise<[Answer[], Note[]]> {
  const answers: Answer[] = [];
  const notes: Note[] = [];
  const uploads: [FormField, string[]][] = [];
  for (const [name, control] of page.controls) {
    const { field, type } = control;
    const values = post.textsOf(name);
    const files = post.filesOf(name);
    if (field.control === 'json') values.forEach((text) => post.checkText(text));
    if (type !== 'file') {
      if (values.length > 0 || (type === 'checkbox' && isSound))
        if (isChanged(control, values)) answers.push({ ...control, values });
    } else if (files[0]) {
      const refusal = refusalOf(field, files);
      if (refusal) notes.push([field, refusal(form.i18n)]);
      else {
        const results = await Promise.all(files.map((file) => take(form, field, file).catch(console.warn)));
        const taken = results.filter((result) => typeof result === 'string');
        const text = files.find((_, index) => typeof results[index] !== 'string')?.name;
        if (taken.length > 0) uploads.push([field, taken]);
        if (text !== undefined)
          notes.push([field, form.i18n.msg(str`${text} could not be uploaded`, { id: 'uploadFailed' })]);
      }
    } else if (values[0]) {
      const [fileName] = values;
      console.warn('schema-form: a file needs a <form> with enctype="multipart/form-data".');
      notes.push([field, form.i18n.msg(str`${fileName} could not be read`, { id: 'fileUnreadable' })]);
    }
  }
  for (const [field, [first]] of uploads) field.setValue(first);
  enterAnswers(form, answers);
  // In a list, each further file becomes a row of its own.
  for (const [field, [, ...rest]] of uploads) for (const value of rest) field.parent!.add()?.setValue(value);
  return [answers, notes];
}

function isChanged({ type, values: rendered }: Control, values: readonly string[]): boolean {
  return values.length !== rendered.length || values.some((text, index) => !isSameText(type, rendered[index]!, text));
}

async function take({ store }: Form, field: FormField, file: File): Promise<string> {
  const { upload } = store.options;
  if (upload) return upload(file, { signal: field.signal, onProgress() {} });
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return fileValue(field, file, btoa(binary));
}
