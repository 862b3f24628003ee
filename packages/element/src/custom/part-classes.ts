import type { FormField } from '#model';
import type { ClassRules } from './class-rules.js';

/** An element of the DOM, or of the HTML that a server writes. */
export interface Marked {
  readonly localName: string;
  readonly parentElement: Marked | null;
  getAttribute(name: string): string | null;
}

/** The names in `classes` for what has no part, by its own first class. */
const NAMES = new Map([
  ['sf', 'form'],
  ['sf-actions', 'actions'],
  ['sf-set', 'fieldset'],
  ['sf-buttons', 'buttons'],
  ['sf-required', 'required-mark'],
  ['sf-options', 'choices'],
  ['sf-hint', 'hint'],
  ['sf-detail', 'hint'],
  ['sf-steps', 'steps'],
  ['sf-badge', 'badge'],
  ['sf-undo', 'undo-bar'],
]);

/** These are in the states of their field. */
const OF_THE_FIELD = ['label', 'description', 'help', 'fieldset', 'choices', 'choice', 'drop-zone'];

export const NO_CLASSES: readonly string[] = [];

function firstWord(element: Marked | null, attribute: string): string | undefined {
  return element?.getAttribute(attribute)?.split(' ', 1)[0];
}

function nameOf(element: Marked): string | undefined {
  const { localName, parentElement } = element;
  if (localName === 'legend') return 'section-title';
  if (localName === 'label') return firstWord(parentElement, 'class') === 'sf-options' ? 'choice' : 'variant-label';
  return element.getAttribute('role') === 'tablist' ? 'tabs' : NAMES.get(firstWord(element, 'class')!);
}

/**
 * The host's classes for one of the form's own elements.
 * @param widget The name of its field's widget, or the kind of a group.
 */
export function classesOf(
  rules: ClassRules,
  element: Marked,
  wrapper: (Marked & { readonly field?: FormField | undefined }) | undefined,
  widget: string | undefined,
): readonly string[] {
  let name = firstWord(element, 'part') || nameOf(element);
  if (element.localName === 'button' && !rules.has(name!)) name = 'button';
  if (!name || !rules.has(name)) return NO_CLASSES;
  const states = (OF_THE_FIELD.includes(name) ? wrapper : element)?.getAttribute('part');
  const invalid = element.getAttribute('aria-invalid') === null ? '' : 'invalid';
  const mode = wrapper?.field?.document ? 'document' : '';
  return rules.find(name, `${states} ${invalid} ${wrapper?.field?.role} ${mode}`, widget);
}
