import { html, type TemplateResult } from 'lit';
import { str, type FormField } from '#model';
import type { FormView } from '../contract/view.js';
import { icon } from '../dom/icon-button.js';
import { lineageOf } from '../dom/lineage.js';

const GRIP = 'M5 4h2m2 0h2M5 8h2m2 0h2M5 12h2m2 0h2';
/** Within this many pixels of an edge, dragging scrolls. */
const EDGE = 48;

type ElementOf = (row: FormField) => Element | null | undefined;

export function isDraggable(row: FormField): boolean {
  return row.can.moveUp !== undefined && (row.parent!.options.draggable ?? !!row.document);
}

/**
 * For a mouse, a pen or a finger. Keys and screen readers have the row's buttons, which do the same.
 * @param elementOf What stands for each row on the screen.
 */
export function dragHandle(
  row: FormField,
  view: FormView,
  elementOf: ElementOf = (other) => view.elementOf(other),
): TemplateResult {
  const title = view.form.i18n.msg(str`Drag ${row.label}`, { id: 'drag' });
  const start = (event: PointerEvent) => event.button === 0 && !row.disabled && drag(event, row, view, elementOf);
  return html`<span part="drag" title=${title} aria-hidden="true" @pointerdown=${start}>${icon(GRIP)}</span>`;
}

/** Nothing moves until the drop, which is one edit. Until then a line shows where the row would go. */
function drag(event: PointerEvent, row: FormField, view: FormView, elementOf: ElementOf): void {
  const handle = event.currentTarget as HTMLElement;
  const dragged = elementOf(row)!;
  const page = handle.ownerDocument;
  const scroller = scrollerOf(dragged) ?? page.scrollingElement!;
  const listening = new AbortController();
  const { signal } = listening;
  let y = event.clientY;
  let target: FormField | undefined;
  let marked: Element | null | undefined;

  const aim = () => {
    const { name, parent } = row.current;
    const boxes = parent!.children.flatMap((other) => {
      const box = other.role === 'row' && elementOf(other)?.getBoundingClientRect();
      return box && box.height > 0 ? [{ other, box }] : [];
    });
    target = (boxes.find(({ box }) => y < box.bottom) ?? boxes.at(-1))?.other;
    marked?.removeAttribute('data-drop');
    marked = target && target.name !== name ? elementOf(target) : undefined;
    marked?.setAttribute('data-drop', target!.name! < name! ? 'before' : 'after');
  };
  const scroll = () => {
    if (signal.aborted) return;
    const { top, bottom } =
      scroller === page.scrollingElement ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect();
    const by = Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE);
    if (by && y !== event.clientY) {
      scroller.scrollBy(0, by / 3);
      aim();
    }
    requestAnimationFrame(scroll);
  };
  const end = () => {
    listening.abort();
    marked?.removeAttribute('data-drop');
    dragged.removeAttribute('data-dragged');
  };
  const follow = ({ clientY }: PointerEvent) => {
    y = clientY;
    aim();
  };
  const drop = () => {
    end();
    if (!marked) return;
    row.move((target!.name as number) - (row.current.name as number));
    // The keys that undo it must reach the form.
    if (!view.host.matches(':focus-within')) view.focus(row, ['move-up', 'move-down']);
    const position = (row.current.name as number) + 1;
    const count = row.parent!.children.length;
    view.announce(view.form.i18n.msg(str`Moved to position ${position} of ${count}`, { id: 'moved' }));
  };

  event.preventDefault();
  handle.setPointerCapture(event.pointerId);
  dragged.setAttribute('data-dragged', '');
  page.addEventListener('pointermove', follow, { signal });
  page.addEventListener('pointerup', drop, { signal });
  page.addEventListener('pointercancel', end, { signal });
  page.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  scroll();
}

function scrollerOf(element: Element): Element | undefined {
  return lineageOf(element).find(
    (above) =>
      above !== element.ownerDocument.body &&
      above.scrollHeight > above.clientHeight &&
      /auto|scroll/.test(getComputedStyle(above).overflowY),
  );
}
