import type { FormField } from '#model';
import type { TemplateProps } from '../contract/custom.js';
import { createPart, type PartElement } from './part-element.js';

export const PART_NAMES = [
  'control',
  'children',
  'nameInput',
  'pickers',
  'description',
  'help',
  'errors',
  'notes',
  'buttons',
  'addButton',
  'toggle',
] as const;

/** The parts of one frame as DOM nodes, each the same from render to render. */
export class Parts {
  readonly byName = new Map<string, PartElement>();
  /** Whether the template is running now, and not later in a framework's own time. */
  isRendering = false;
  readonly #present = new Set<string>();

  /** @param changed Called when `place` has left something to do for `settle`. */
  constructor(private readonly changed: () => void) {}

  /** The props, with a node in place of each part. */
  wrap(props: TemplateProps<unknown>): TemplateProps {
    const wrapped: Record<string, unknown> = { ...props };
    this.#present.clear();
    for (const name of PART_NAMES) {
      if (props[name]) wrapped[name] = this.#show(name, props[name]);
      else this.byName.get(name)?.show(undefined);
    }
    wrapped.place = (fields: FormField | readonly FormField[], together?: boolean) => {
      const name = 'key' in fields ? `field-${fields.key}` : `fields-${fields[0]?.key}`;
      if (!this.isRendering) this.changed();
      return this.#show(name, props.place(fields, together), !this.isRendering);
    };
    return wrapped as unknown as TemplateProps;
  }

  /** Call once the template has rendered. */
  settle({ document, role }: FormField): void {
    for (const [name, part] of this.byName) {
      part.flush();
      if (!this.#present.has(name) && !part.isConnected) this.byName.delete(name);
    }
    const placed = (name: string) => [this.byName.get(name)].find((part) => part?.isConnected && !part.slot);
    const missing = (name: string) =>
      [this.byName.get(name)].find((part) => this.#present.has(name) && !part!.isConnected);
    const content = placed('control') ?? placed('children');
    // Without these a closed group could not be opened, an entry not be named, and a document's property not be removed.
    const [toggle, nameInput] = [missing('toggle'), missing('nameInput')];
    const buttons = document && role === 'property' && missing('buttons');
    if (toggle) placed('children')?.before(toggle);
    if (nameInput) content?.before(nameInput);
    if (buttons) content?.[placed('control') ? 'after' : 'before'](buttons);
  }

  #show(name: string, content: unknown, later = false): PartElement {
    const part = this.byName.get(name) ?? createPart();
    this.byName.set(name, part);
    this.#present.add(name);
    part.show(content, later);
    return part;
  }
}
