import type { FormField } from '#model';
import type { FormView } from '../contract/view.js';
import { isSameText, suffixOf, type Answer } from '../posting/answers.js';

type Control = HTMLInputElement & HTMLSelectElement;

const wrapperOf = (element: Element) => element.closest<HTMLElement>('[data-pointer]');

/** What the user has changed in a server's HTML. */
export function answersIn(root: Element): Answer[] {
  const groups = new Map<string, Control[]>();
  for (const control of root.querySelectorAll<Control>(
    '[data-pointer] [name]:not(button, [type="file"], [type="hidden"])',
  ))
    if (!groups.get(control.name)?.push(control)) groups.set(control.name, [control]);
  return [...groups.values()].flatMap((controls) => {
    const { id, part, type } = controls[0]!;
    const pointer = wrapperOf(controls[0]!)!.dataset.pointer!;
    if (!controls.some(isChanged)) return [];
    const values = controls.filter(({ checked }) => checked || !isBox(type)).map(({ value }) => value);
    return { pointer, suffix: suffixOf(part[0]!, id), type, values };
  });
}

const isBox = (type: string) => type === 'checkbox' || type === 'radio';

function isChanged(control: Control): boolean {
  const { type, options } = control;
  if (options) return !options[control.selectedIndex]?.defaultSelected;
  return isBox(type)
    ? control.checked !== control.defaultChecked
    : !isSameText(type, control.defaultValue, control.value);
}

/** Notes the files that were chosen. @returns What hands them to the element's own inputs. */
export function keepFiles(root: Element, view: FormView): () => void {
  const chosen = [...root.querySelectorAll<HTMLInputElement>('[type="file"]')].filter(({ files }) => files![0]);
  const fields = chosen.map((input) => view.form.field(wrapperOf(input)!.dataset.pointer!));
  return () =>
    fields.forEach((field, index) => {
      const input = field && view.elementOf(field)?.querySelector<HTMLInputElement>('[type="file"]');
      if (input) Object.assign(input, { files: chosen[index]!.files }).dispatchEvent(new Event('change'));
    });
}

/** The elements of a wrapper, or of the form outside all wrappers, that are like one. */
function likeOf(element: Element, scope: Element | undefined): HTMLInputElement[] {
  const part = element.getAttribute('part')?.split(' ')[0];
  const selector = part ? `[part~="${part}"]` : element.localName;
  const wrapper = scope && wrapperOf(scope);
  return [...(scope?.querySelectorAll<HTMLInputElement>(selector) ?? [])].filter((one) => wrapperOf(one) === wrapper);
}

export interface Position {
  /** The field that has the focus. */
  readonly field: FormField | undefined;
  /** Gives the element's own markup the focus and the caret, and puts it where the server's was on the screen. */
  restore(container: Element): void;
}

export function keepPosition(root: Element, view: FormView): Position {
  const fieldOf = (element: Element | null | undefined) => {
    const pointer = element && wrapperOf(element)?.dataset.pointer;
    return typeof pointer === 'string' ? view.form.field(pointer) : undefined;
  };
  const { activeElement } = root.getRootNode() as Document;
  // A browser follows `autofocus` only once, and so not in HTML that a framework has put in later.
  const wanted = activeElement?.matches('body, form button')
    ? root.querySelector<HTMLInputElement>('[autofocus]')
    : null;
  const focused = root.contains(activeElement) ? (activeElement as HTMLInputElement) : (wanted ?? undefined);
  const field = fieldOf(focused);
  const index = focused ? likeOf(focused, wrapperOf(focused) ?? root).indexOf(focused) : -1;
  const { selectionStart = null, selectionEnd, selectionDirection, scrollTop, scrollLeft } = focused ?? {};
  const inSight = [...root.querySelectorAll('.sf-leaf, .sf-simple')].find(
    (one) => one.getBoundingClientRect().bottom > 0,
  );
  const [anchor, top] = [fieldOf(inSight), inSight?.getBoundingClientRect().top];
  const isScrolled = root.getBoundingClientRect().top < 0;
  return {
    field,
    restore(container) {
      const twin = focused && likeOf(focused, field ? view.elementOf(field) : container)[index];
      twin?.focus({ preventScroll: true });
      if (field && !twin?.matches(':focus')) view.focus(field);
      const input = container.querySelector<HTMLInputElement>(':is(input, textarea):focus');
      if (input && selectionStart !== null && input.selectionStart !== null) {
        input.setSelectionRange(selectionStart, selectionEnd!, selectionDirection!);
        Object.assign(input, { scrollTop, scrollLeft });
      }
      const moved = anchor && isScrolled && view.elementOf(anchor)?.getBoundingClientRect().top;
      if (typeof moved === 'number') scrollBy({ top: moved - top!, behavior: 'instant' });
    },
  };
}
