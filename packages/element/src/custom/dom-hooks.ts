import type { TemplateProps } from '../contract/custom.js';
import type { ButtonProps } from '../contract/template.js';
import type { Parts } from './parts.js';

// Gives the host's markup the parts and names that the form, tests and screen readers rely on, where it lacks them.

const FOCUSABLE = 'button, select, input:not([type="hidden"]), textarea, a[href], [tabindex]';

/** The controls that have their `aria-label` from here. */
const named = new WeakSet<Element>();

/** The template's own elements, without what is in its parts. */
function ownElements(parent: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (child.classList.contains('sf-part')) continue;
    found.push(child as HTMLElement);
    ownElements(child, found);
  }
  return found;
}

export function hookFrame(container: HTMLElement, props: TemplateProps<unknown>, parts: Parts): void {
  const { id, label, grouped, field } = props;
  const own = ownElements(container);
  const control = parts.byName.get('control')?.querySelector<HTMLInputElement>(`[id="${id}"]`);
  const isForOther = (element: HTMLElement) => ![undefined, '', id].includes((element as HTMLLabelElement).htmlFor);
  const element =
    own.find(({ part }) => part.contains('label')) ??
    own.find((one) => one.matches('label, legend') && !isForOther(one));
  if (element && !element.part.contains('label')) element.part.add('label');
  if (grouped) {
    const labelId = `${id}-l`;
    if (element && !element.id && !own.some((one) => one.id === labelId)) element.id = labelId;
    const needsName = element?.localName !== 'legend' && !!(field.texts.label ?? props.control);
    const isGroup = own.some((one) => one.matches('[role="group"]:is([aria-label], [aria-labelledby])'));
    container.role = needsName && !isGroup ? 'group' : null;
    container.ariaLabel = container.role && label;
    if (container.role && props.describedBy) container.setAttribute('aria-describedby', props.describedBy);
    else container.removeAttribute('aria-describedby');
    if (own.some((one) => one.id === labelId)) container.removeAttribute('id');
    else container.id = labelId;
  } else if (control) {
    if (element instanceof HTMLLabelElement && !element.htmlFor) element.htmlFor = id;
    if (named.has(control) || !(control.ariaLabel ?? control.labels?.[0])) {
      named.add(control);
      control.ariaLabel = control.labels?.[0] ? null : label;
    }
  }
}

/** For a button, a picker or the summary. */
export function hookPart(container: HTMLElement, part: string): HTMLElement {
  const own = ownElements(container);
  const element =
    own.find((one) => one.part.contains(part)) ??
    (part === 'summary' ? undefined : own.find((one) => one.matches(FOCUSABLE))) ??
    own[0] ??
    container;
  if (!element.part.contains(part)) element.part.add(part);
  // It stands in only while there is no element, as before a framework has rendered.
  if (element !== container) container.removeAttribute('part');
  if (part === 'summary') container.role = own.some((one) => one.role === 'alert') ? null : 'alert';
  const { shadowRoot } = element;
  if (shadowRoot && !shadowRoot.delegatesFocus && element.tabIndex < 0)
    element.focus = (options) => shadowRoot.querySelector<HTMLElement>(FOCUSABLE)?.focus(options);
  return element;
}

/** The submit button submits, and no other does, whatever its `type` and whichever root it stands in. */
export function onButtonClick(event: Event, { part, disabled, view }: ButtonProps): void {
  const path = event.composedPath() as HTMLButtonElement[];
  const inside = path.slice(0, path.indexOf(event.currentTarget as HTMLButtonElement));
  if (event.defaultPrevented) return;
  if (inside.some(({ type }) => type === 'submit')) event.preventDefault();
  if (part === 'submit' && !disabled) (view.host as HTMLFormElement).requestSubmit();
}
