import { controlOf, type Form } from '../model.js';
import type { View } from '../view.js';
import { toJson } from './outer-form-controller.js';

/** Hands the browser the edits when the page is left, for its back button. */
export function keepForHistory({ host, form }: View, internals: ElementInternals): void {
  const onLeave = () => {
    if (form.dirty) internals.setFormValue(toJson(form.value), restorableState(form));
  };
  host.addController({
    hostConnected: () => addEventListener('beforeunload', onLeave),
    hostDisconnected: () => removeEventListener('beforeunload', onLeave),
  });
}

/** What the back button restores. Like a native control it leaves out passwords and files, as it may go to disk. */
function restorableState(form: Form): string {
  const secrets = form.root.all().filter((field) => /password|file/.test(`${controlOf(field)} ${field.ui.widget}`));
  return JSON.stringify(form.value, function (this: unknown, key, value: unknown) {
    return secrets.some((field) => !field.parent || (field.parent.value === this && `${field.key}` === key))
      ? undefined
      : value;
  });
}
