import {
  controlOf,
  descriptionOf,
  isReadOnly,
  labelOf,
  type Control,
  type Field,
  type Form,
  type Language,
  type Text,
} from '../model.js';
import type { View } from '../view.js';
import type { Attributes } from '../widgets/control-attributes.js';
import type { Drawer } from '../widgets/widgets.js';

/** Keeps the ids of two copies of this library apart. */
const ID_PREFIX = `sf${Math.random().toString(36).slice(2, 6)}-`;

/** A field as it is to be drawn now: what its frame and its widget read. */
export class Binding {
  readonly id: string;
  readonly language: Language;
  /** With one, a group is drawn as a single control, without its children. */
  control: Control | undefined;
  readonly label: Text | undefined;
  readonly description: Text | undefined;
  disabled: boolean;
  readonly readOnly: boolean;
  /** Draws the control in place of the widget that `control` names. */
  widget?: Drawer;
  /** Draws a group in place of its plain frame and children. */
  frame?: Drawer;
  /** For the native control, over its own. */
  attributes?: Attributes;
  /** Drawn after the description, with the id `${id}-h`. */
  help?: unknown;
  /** Drawn after that: links, and the state of a check. */
  notes?: unknown;

  constructor(
    readonly view: View,
    readonly field: Field,
  ) {
    this.id = ID_PREFIX + field.id;
    this.language = view.form.language;
    this.control = controlOf(field);
    this.label = labelOf(this.language, field);
    this.description = descriptionOf(this.language, field);
    this.disabled = view.disabled;
    this.readOnly = view.readOnly || isReadOnly(field);
    for (const adapt of view.adapters) adapt(this);
  }

  /** The label, or for a root that has none a word for screen readers. */
  get name(): string {
    return this.label?.text ?? this.language.msg('Value', { id: 'value' });
  }

  /** Whether a `<fieldset>` frames it. With a picker that is so for every variant, so that the picker stays. */
  get isFieldset(): boolean {
    return !this.control || /boxes/.test(this.control) || this.field.pickers.length > 0;
  }

  get parentReadOnly(): boolean {
    return isReadOnly(this.field.parent!);
  }

  get messageIds(): string[] {
    return this.field.messages.map((_, index) => `${this.id}-e${index}`);
  }

  get describedBy(): string | undefined {
    const ids = this.messageIds;
    if (this.description) ids.push(`${this.id}-d`);
    if (this.help) ids.push(`${this.id}-h`);
    return ids.join(' ') || undefined;
  }

  /** Makes one of the model's edits to this field, and commits it. */
  edit<A extends unknown[], T>(change: (form: Form, field: Field, ...details: A) => T, ...details: A): T {
    return this.view.edit((form) => change(form, this.field, ...details));
  }
}
