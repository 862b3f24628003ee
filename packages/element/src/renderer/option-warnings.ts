import { UI_OPTION_NAMES, type FormField, type UiSchema } from '#model';
import { WIDGETS } from '../widgets/widgets.js';
import { canEdit } from './look-up.js';
import type { RenderContext } from './render-context.js';

/** Warns of UI schema keys and widget names that have no effect on a field without a custom widget. */
export function warnOfOptions(field: FormField, { custom, warn, view }: RenderContext): void {
  const names = custom?.widgets.names ?? [];
  const { options, type, variants, mistyped } = field;
  for (const key in options) {
    // A key that every field gets may be meant for the custom widgets.
    const isShared = () =>
      names[0] && key in Object((view.host as { uiSchema?: UiSchema }).uiSchema?.['ui:globalOptions']);
    if (!UI_OPTION_NAMES.includes(key) && !isShared())
      warn(`"ui:${key}" is unknown, and is ignored. Known: ${UI_OPTION_NAMES.join(', ')}.`);
  }
  if (options.widget === undefined || field.widget === field.control) return;
  const asked = WIDGETS.get(field.widget!);
  // Another variant, or a value of the right type, may well suit it.
  if (!field.widget || names.includes(options.widget) || (asked && (canEdit(asked, field) || variants[0] || mistyped)))
    return;
  const byKind = [...WIDGETS].sort(([, a], [, b]) => `${b.kinds?.[0] ?? ''}`.localeCompare(`${a.kinds?.[0] ?? ''}`));
  const known = byKind.filter(([, widget]) => !asked || canEdit(widget, field)).map(([name]) => name);
  const fault = asked ? `cannot edit this ${type ?? 'value'}` : 'is unknown';
  warn(`The widget "${options.widget}" ${fault}, so the default is used. Known: ${[...known, ...names].join(', ')}.`);
}
