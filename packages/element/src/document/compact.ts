import { html, nothing, type TemplateResult } from 'lit';
import { fold, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import { renderBadge } from '../layouts/badge.js';
import { renderClosable } from '../layouts/closable.js';
import { summarize } from '../layouts/summarize.js';
import { requiredMark } from '../templates/frame.js';
import { foldsOf } from './folds.js';
import { renderDefault } from './hints.js';

/**
 * One line for a field's name, control and buttons, and then its children. A group's line has its way to add.
 * Every kind of field has this same markup, so that a picker keeps the focus through a switch.
 */
export function compactTemplate(props: FrameProps, tag: unknown): TemplateResult {
  const { field, view, id, grouped, control, children, addButton, errors, help, notes } = props;
  const folds = foldsOf(view);
  const isRoot = field.role === 'root';
  const isOpen = isRoot || !children || folds.isOpen(field);
  const toggle = () => folds.toggle(field);
  const isNamed = grouped && !!(field.texts.label ?? control);
  const summary = () => html`<span class="sf-preview" dir="auto" @click=${toggle}>${summarize(field)}</span>`;
  const beside = isRoot ? undefined : isOpen ? addButton : summary();
  const last = isRoot ? addButton : undefined;
  const body = (children ?? last) && renderClosable(`${id}-f`, isOpen, toggle, [children, last]);
  const name = renderName(props, !isRoot && !!children, isOpen, toggle);
  const isQuiet = !wantsPicker(field);
  const classes = [
    control ? 'sf-single' : 'sf-holder',
    field.value === undefined && 'sf-absent',
    isOpen && isQuiet && holdsLittle(field) && !(errors ?? notes ?? help ?? control) && 'sf-brief',
  ];
  const pickers = props.pickers && html`<div class="sf-pickers ${isQuiet ? 'sf-small' : ''}">${props.pickers}</div>`;
  return html`<div class="sf-item ${classes.filter(Boolean).join(' ')}" role=${isNamed ? 'group' : nothing} aria-labelledby=${isNamed ? `${id}-l` : nothing} aria-describedby=${(isNamed && props.describedBy) || nothing}
    ><div class="sf-head"><div class="sf-term">${name}</div><div class="sf-set sf-value">${pickers}${tag}${control}${renderDefault(props)}${beside}</div>${props.buttons}${errors}${renderAbout(props)}${help}${notes}</div>${body}</div>`;
}

/** In full where it asks a question, or is all there is to see. The type of a value that was loaded is seldom changed. */
function wantsPicker({ variants, kind, role, document }: FormField): boolean {
  const isNew = document!.original === undefined && !document!.inherits && role !== 'root';
  return variants.some(({ selected, label }) => selected < 0 || label || isNew || kind === 'none');
}

/** Such a row shares its line with its one property. */
function holdsLittle({ role, kind, children }: FormField): boolean {
  return role === 'row' && kind === 'object' && children.length === 1 && !!children[0]!.control;
}

function renderName(props: FrameProps, folds: boolean, isOpen: boolean, toggle: () => void): unknown {
  const { field, id, label, required, grouped, nameInput } = props;
  const { role, texts, options } = field;
  const lang = texts.label?.lang ?? nothing;
  const isQuiet = role === 'entry' || !texts.label || options.label === false;
  const className = isQuiet ? 'sf-quiet' : field.schema.deprecated === true ? 'sf-deprecated' : nothing;
  const text = [label, requiredMark(required)];
  const name = grouped
    ? html`<span part="label" class=${className} id="${id}-l" lang=${lang}>${text}</span>`
    : html`<label part="label" class=${className} for=${id} lang=${lang}>${text}</label>`;
  return [
    folds
      ? html`<button type="button" part="toggle" aria-expanded=${isOpen} aria-controls="${id}-f" @click=${toggle}>${name}${isOpen ? nothing : renderBadge(props, [field])}</button>`
      : name,
    nameInput,
  ];
}

/** The description, after the name that the property has in the file where its label does not give that away. */
function renderAbout({ field, description }: FrameProps): unknown {
  const code = hasOtherName(field) ? html`<code dir="ltr">${field.name}</code>` : undefined;
  return (description ?? code) && html`<div class="sf-about">${code}${description}</div>`;
}

function hasOtherName({ role, name, label }: FormField): boolean {
  return role === 'property' && fold(name as string) !== fold(label);
}
