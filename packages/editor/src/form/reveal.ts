import type { SchemaFormElement } from '#element';

/** Marks the field at a pointer and scrolls its pane to it. The focus, and the page, stay where they are. */
export function reveal(element: SchemaFormElement, pane: HTMLElement, pointer: string | undefined): void {
  const wrapper = element.withForm((form, view) => {
    const field = pointer ? form.nearestField(pointer) : undefined;
    return field && view.elementOf(field);
  });
  element.renderRoot.querySelector('[data-caret]')?.removeAttribute('data-caret');
  if (!wrapper) return;
  wrapper.setAttribute('data-caret', '');
  const line = (wrapper.closest('.sf-closable[hidden]')?.parentElement ?? wrapper).getBoundingClientRect();
  const { top, height } = pane.getBoundingClientRect();
  if (line.top < top + height / 6 || line.top > top + (height * 5) / 6) pane.scrollTop += line.top - top - height / 2;
}
