import type { FormPage } from './form-page.js';

/** Pastes into a field's control through the real clipboard. */
export async function paste(form: FormPage, pointer: string, pasted: string): Promise<void> {
  await form.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await form.control(pointer).focus();
  await form.page.evaluate((content) => navigator.clipboard.writeText(content), pasted);
  await form.page.keyboard.press('ControlOrMeta+v');
  await form.settle();
}
