import { UI_OPTION_NAMES, type FormField } from '#model';
import type { RenderContext } from './render-context.js';

/** Has a closer look at a field's UI options if one may have no effect. @param widget The one that it got. */
export function checkOptions(field: FormField, widget: string | undefined, context: RenderContext): void {
  const isIdle = (key: string) => !UI_OPTION_NAMES.includes(key) || (key === 'widget' && widget !== field.widget);
  if (Object.keys(field.options).some(isIdle))
    context.view.form.waitFor(context.modules.rare.load().then(({ warnOfOptions }) => warnOfOptions(field, context)));
}
