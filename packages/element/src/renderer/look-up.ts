import { marksOf, type FormField } from '#model';
import type { CustomWidget } from '../contract/custom.js';
import type { LazyModules } from '../contract/template.js';
import type { BuiltInWidget } from '../contract/widget.js';

/** A longer text might be cut off in an input of one line. */
const FITS_A_LINE = 28;

/** All that decides a field's template and widget, beside the field. */
export interface Choices {
  readonly builtIn: ReadonlyMap<string, BuiltInWidget>;
  /** The custom widget for a field, if it has one that works. */
  findCustom(field: FormField, asked: string | undefined): CustomWidget | undefined;
  hasFailed(module: keyof LazyModules): boolean;
  readonly isRecord: boolean;
}

export interface Look {
  readonly template: 'field' | 'group' | 'list' | 'row';
  /** A template of the layouts that takes its place. */
  readonly layout: 'layout' | 'tableRow' | undefined;
  /** The module that adds parts of its own to it. */
  readonly framing: 'document' | 'layouts' | undefined;
  /** The name of its built-in widget. With neither this nor `custom`, it shows its children. */
  readonly widget: string | undefined;
  readonly custom: CustomWidget | undefined;
  /** Whether one widget edits it with all its parts. */
  readonly hasWidget: boolean;
  readonly grouped: boolean;
}

/** Picks a field's template and widget. It is pure, so the order in which modules arrive changes nothing. */
export function lookUp(field: FormField, choices: Choices): Look {
  const { role, kind, control, options, variants } = field;
  const fits = canEdit(choices.builtIn.get(field.widget!), field);
  const custom = choices.findCustom(field, fits && options.widget ? field.widget : undefined);
  const widget = custom ? undefined : builtInFor(field, fits ? field.widget : control, choices);
  const hasWidget = !!(custom ?? widget);
  const isSeveral = custom ? !control || control === 'checkboxes' : !widget || !!choices.builtIn.get(widget)!.grouped;
  const isFramedAlone = hasWidget && variants.length === 0;
  return {
    template:
      role === 'row' || role === 'entry'
        ? 'row'
        : isFramedAlone
          ? 'field'
          : kind === 'list' && !variants[0]
            ? 'list'
            : 'group',
    layout: hasWidget || choices.hasFailed('layouts') ? undefined : layoutFor(field),
    framing: field.document
      ? 'document'
      : hasRowTools(field) || marksOf(field) || options.currency || options.prefix || options.suffix
        ? 'layouts'
        : undefined,
    widget,
    custom,
    hasWidget,
    grouped: isSeveral || !isFramedAlone,
  };
}

export function canEdit(widget: BuiltInWidget | undefined, { kind }: FormField): boolean {
  return !!widget && (widget.kinds?.includes(kind) ?? true);
}

function builtInFor(
  field: FormField,
  asked: string | undefined,
  { builtIn, hasFailed, isRecord }: Choices,
): string | undefined {
  const other = builtIn.get(asked!)?.instead?.(field);
  let name = typeof other === 'string' ? other : asked;
  if (field.search && name === field.control) name = 'combobox';
  const lazy = builtIn.get(name!)?.lazy;
  if (lazy && hasFailed(lazy[0])) name = lazy[1](field);
  const isLine = field.kind === 'text' && (name === 'text' || name === 'email' || name === 'url');
  if (isRecord && isLine && field.text.length > FITS_A_LINE) return 'textarea';
  return name || undefined;
}

function layoutFor(field: FormField): Look['layout'] {
  if (field.role === 'row' && field.kind === 'object' && field.parent!.options.layout === 'table') return 'tableRow';
  return field.hasLayout ? 'layout' : undefined;
}

export function hasRowTools({ role, parent }: FormField): boolean | undefined {
  return role === 'row' && (parent!.options.copyable || parent!.options.draggable);
}
