import { controlOf, type Form } from '../model.js';

/** What the back button restores. Like a native control it leaves out passwords and files, as it may go to disk. */
export function restorableState(form: Form): string {
  const secrets = form.root.all().filter((field) => /password|file/.test(`${controlOf(field)} ${field.ui.widget}`));
  return JSON.stringify(form.value, function (this: unknown, key, value: unknown) {
    return secrets.some((field) => !field.parent || (field.parent.value === this && `${field.key}` === key))
      ? undefined
      : value;
  });
}
