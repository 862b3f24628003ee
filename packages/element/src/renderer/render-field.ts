import type { FormField } from '#model';
import { MOST_COLUMNS } from '../contract/template.js';
import type { Attributes } from '../dom/spread.js';
import { WIDGETS } from '../widgets/widgets.js';
import { frameProps } from './frame-props.js';
import type { Look } from './look-up.js';
import type { TemplateContext } from './render-context.js';
import { withStates } from './widget-props.js';

export function wrapperAttributes(field: FormField, { widget, custom, hasWidget, grouped }: Look): Attributes {
  const { kind, role, options } = field;
  const build = hasWidget ? (grouped ? 'simple' : 'leaf') : 'nest';
  const name = custom ? 'custom' : widget ? (WIDGETS.get(widget)!.className ?? widget) : kind;
  return {
    'data-pointer': field.pointer,
    'data-span': options.span !== undefined && String(Math.min(options.span, MOST_COLUMNS)),
    hidden: field.document?.hidden,
    part: withStates(kind === 'object' || kind === 'list' ? 'group' : 'field', field, field.errors[0]),
    class: `sf-${build} sf-${role} sf-${name} ${options.classNames ?? ''}`,
  };
}

/** Asks for the modules that a field's frame needs. @returns What renders the content of its wrapper. */
export function templateOf(
  field: FormField,
  look: Look,
  context: TemplateContext,
  wrapper: HTMLElement,
): () => unknown {
  const { layout, framing } = look;
  const builtIn = (layout && context.useModule(wrapper, 'layouts')?.[layout]) || context.templates[look.template];
  const frame = framing && context.useModule(wrapper, framing)?.frame;
  const styles = context.isRecord && !field.parent && context.useModule(wrapper, 'rare')?.recordStyles;
  if (styles) context.view.adoptStyles(styles);
  return () => {
    const all = frameProps(field, look, context, wrapper);
    const [props, template] = context.custom?.frame(all, look, builtIn) ?? [all, builtIn];
    return frame ? frame(props, template) : template(props);
  };
}
