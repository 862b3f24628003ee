import { html, nothing, render } from 'lit';
import { mayContain, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import { setAttributes } from '../dom/spread.js';
import { fieldSlot } from '../renderer/field-list.js';
import type { RenderContext } from '../renderer/render-context.js';
import { defineSchemaField, formAround } from './schema-field.js';

/** Renders fields in the host's `<schema-field>` elements, and keeps them out of their usual places. */
export class Placement {
  /** By pointer, in the page's order. */
  #places = new Map<string, Element>();
  /** Each place has a `<form>` of its own, which keeps its controls out of an outer one. */
  readonly #boxes = new Map<Element, HTMLElement>();
  /** Holds the summary, above the host's layout. */
  #top: HTMLElement | undefined;
  #summary: unknown;

  constructor(private readonly context: RenderContext) {}

  get isActive(): boolean {
    return this.#places.size > 0;
  }

  /** The elements, beside the form's container, that hold something of it. */
  get roots(): HTMLElement[] {
    return [...this.#boxes.values(), ...(this.#top ? [this.#top] : [])];
  }

  /** The place for the root field, which is what is placed nowhere else. */
  get rest(): Element | undefined {
    return this.#places.get('');
  }

  /** Call before each render. @returns Whether other fields are placed than before. */
  read(): boolean {
    const { view, warn } = this.context;
    const before = this.#places;
    const elements = [...view.host.children]
      .filter((child) => !child.classList.contains('sf'))
      .flatMap((child) => (child.localName === 'schema-field' ? [child] : [...child.querySelectorAll('schema-field')]))
      .filter((element) => formAround(element) === view.host);
    if (elements[0]) defineSchemaField();
    this.#places = new Map();
    this.#summary = nothing;
    for (const element of elements) {
      const pointer = element.getAttribute('pointer');
      if (pointer === null || !/^(\/|$)/.test(pointer))
        warn(`A <schema-field> needs a JSON Pointer such as "/name", and has ${pointer ? `"${pointer}"` : 'none'}.`);
      else if (this.#places.has(pointer)) warn(`"${pointer}" has more than one <schema-field>. The first is used.`);
      else this.#places.set(pointer, element);
    }
    return before.size !== this.#places.size || [...before.keys()].some((pointer) => !this.#places.has(pointer));
  }

  /** The parts of a frame, without the children that stand elsewhere. */
  without(props: FrameProps): FrameProps {
    if (!this.#firstIn(props.field)) return props;
    const isLeft = (field: FormField) => !this.#isElsewhere(field);
    const place: FrameProps['place'] = (fields, together) =>
      'key' in fields ? (isLeft(fields) ? props.place(fields) : nothing) : props.place(fields.filter(isLeft), together);
    return { ...props, place, children: props.children && place(props.field.children) };
  }

  /** The root's frame. The host's layout stands in for its title and its description. */
  readonly rootFrame = ({ pickers, errors, notes, children, addButton }: FrameProps): unknown =>
    html`<div class="sf-set">${pickers}${errors}${notes}${children}${addButton}</div>`;

  /** The field that takes the focus for a group whose children are placed. */
  standIn(field: FormField): FormField | undefined {
    return field.errors[0] ? undefined : this.#firstIn(field);
  }

  /** Takes the summary out of the form's container, which comes last. */
  keepSummary(summary: unknown): unknown {
    this.#summary = summary;
    return this.isActive ? nothing : summary;
  }

  /** Call after each render. */
  update(): void {
    const { context } = this;
    const { form, host, container } = context.view;
    const shown = new Set<Element>();
    const language = { lang: container.lang, dir: container.dir || undefined };
    for (const [pointer, place] of this.#places) {
      const field = pointer && form.nearestField(pointer);
      if (!field) continue;
      if (field.pointer === pointer) {
        const box = this.#boxes.get(place) ?? this.#createBox(place);
        if (box.lang !== container.lang || box.dir !== container.dir) setAttributes(box, language, { dir: '' });
        if (box.parentNode !== place) place.append(box);
        render(fieldSlot(context, field), box);
        shown.add(place);
      } else if (!form.loading && !mayContain(field, pointer)) {
        context.warn(`The schema has no field at "${pointer}", so its <schema-field> stays empty.`);
      }
    }
    for (const [place, box] of this.#boxes) {
      if (shown.has(place)) continue;
      box.remove();
      this.#boxes.delete(place);
    }
    if (!this.isActive || this.#summary === nothing) {
      this.#top?.remove();
      if (this.#top) render(nothing, this.#top);
      return;
    }
    const top = (this.#top ??= Object.assign(document.createElement('div'), { className: 'sf sf-top' }));
    setAttributes(top, language, { dir: '' });
    if (!top.parentNode) host.prepend(top);
    render(this.#summary, top);
  }

  #createBox(place: Element): HTMLElement {
    const { view } = this.context;
    const box = Object.assign(document.createElement('form'), { className: 'sf', noValidate: true });
    box.onsubmit = (event) => view.container.onsubmit?.(event);
    box.onkeydown = (event) => view.container.onkeydown?.(event);
    view.listen(box);
    this.#boxes.set(place, box);
    return box;
  }

  #firstIn({ pointer }: FormField): FormField | undefined {
    for (const placed of this.#places.keys()) {
      const field = placed.startsWith(`${pointer}/`) && this.context.view.form.field(placed);
      if (field) return field;
    }
    return undefined;
  }

  /** Also true of a group that has nothing left to show. */
  #isElsewhere(field: FormField): boolean {
    if (this.#places.has(field.pointer)) return true;
    const { errors, variants, can, links, check, entryName } = field;
    const hasOwn = errors[0] ?? variants[0] ?? can.add ?? can.remove ?? can.moveUp ?? links ?? check ?? entryName;
    return hasOwn === undefined && !!this.#firstIn(field) && field.children.every((child) => this.#isElsewhere(child));
  }
}
