import { checkValue, type Json, type SchemaNode } from '#validator';
import { isFilled } from '../common/blank.js';
import { sameData } from '../common/differs.js';
import { sameItems } from '../common/same-items.js';
import type { FieldAction } from '../edits/action.js';
import { controlOf, dateFormatOf, isSensitive } from '../fields/control.js';
import { hasLayout } from '../fields/display-order.js';
import type { Field } from '../fields/field.js';
import { inputText } from '../fields/input-text.js';
import { innerMessages } from '../fields/labels.js';
import { layoutCode } from '../fields/layout-code.js';
import type { FieldSection } from '../fields/sections.js';
import type { FieldView } from '../fields/view.js';
import type { Origin } from '../parts/part.js';
import { closure } from '../schema/closure.js';
import { itemSources } from '../schema/members.js';
import type { Shape } from '../schema/shape.js';
import { declaredTypes, holds } from '../schema/types.js';
import { attributesOf, type FieldAttributes } from './attributes.js';
import { FEATURES } from './features.js';
import { FieldData } from './field-data.js';
import { act } from './field-options.js';
import type { Store } from './store.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * One field of a form, with its actions. It never changes: a change to it, or to a field in it, gives a new one.
 * The actions need no `this`, stay the same functions, and act on the field as it is when they are called. One that the
 * field's state or schema forbids does nothing.
 */
export class FormField extends FieldData {
  readonly #store: Store;
  readonly #field: Field;
  readonly #shape: Shape;
  readonly #origin: Origin;
  readonly #children: readonly FormField[];
  readonly #actions: Partial<Writable<FormField>>;
  readonly #valueErrors: number;
  #nestedErrors: readonly string[] | undefined;

  /** @internal @param before The field's last snapshot, whose actions it takes over. */
  constructor(store: Store, field: Field, before?: FormField) {
    super(store, field);
    this.#actions = before ? before.#actions : {};
    this.#valueErrors = this.errors.length - (field.errors.ofName ?? 0);
    this.#store = store;
    this.#field = field;
    this.#shape = field.shape;
    this.#origin = field.part.origin;
    // Taken now: later they would be those of a newer state.
    this.#children = this.#snapshots(field.pickers[0] ? field.children.filter(({ isTag }) => !isTag) : field.children);
  }

  /** This field as it is now, for a handler that runs later. */
  get current(): FormField {
    return this.#store.snapshots.of(this.#field);
  }

  get parent(): FormField | undefined {
    const { parent } = this.#field;
    return parent && this.#store.snapshots.of(parent);
  }

  /** In order. A tag property is not among them, as the picker is its control. */
  get children(): readonly FormField[] {
    return this.#children;
  }

  /** The ids, names, states and ARIA attributes of its parts. */
  get attributes(): FieldAttributes {
    return attributesOf(this, this.#valueErrors, this.#store.state.language);
  }

  /** The compiled schemas that apply to it now. */
  get nodes(): readonly SchemaNode[] {
    return this.#shape.nodes;
  }

  /** Whether it is a group with keys for sections, columns, tabs, steps, a table or a fold. */
  get hasLayout(): boolean {
    return hasLayout(this.#field);
  }

  /** Its children as `ui:sections` and `ui:layout` gather them. */
  get sections(): FieldSection<FormField>[] {
    return layoutCode!.sectionsOf(this.#store.state.language, this.#field).map((section) => ({
      ...section,
      fields: this.#snapshots(section.fields),
    }));
  }

  /** For a list of objects: the fields of its first row that can head a column. */
  get columns(): FormField[] {
    return this.#snapshots(layoutCode!.tableColumns(this.#field));
  }

  /** For a list: whether any text will do as the type of a row. */
  get takesTexts(): boolean {
    const { positions, nodes } = this.#shape;
    return positions === 0 && holds(declaredTypes(closure(itemSources(nodes, 0))), '');
  }

  /** The messages of the fields in it, each after its label. For a widget that edits a whole object or list. */
  get nestedErrors(): readonly string[] {
    return (this.#nestedErrors ??= this.errorCount > 0 ? innerMessages(this.#store.state.language, this.#field) : []);
  }

  /** Whether removing it would lose something that was entered. */
  get filled(): boolean {
    return isFilled(this.value as Json);
  }

  /** Whether it holds a password, a key or a file, which must not be written to disk. */
  get sensitive(): boolean {
    return isSensitive(this.#field);
  }

  /** The same object until the field is loaded afresh. Key a `WeakMap` with it for state of your own. */
  get stateKey(): object {
    return this.#origin;
  }

  /** Aborts when the field leaves the form, or another value is loaded. Give it to a request that is made for the field. */
  get signal(): AbortSignal {
    return this.#store.work.signalOf(this.#origin);
  }

  /** Keeps the form pending, and a submit waiting, until a promise has settled or `signal` aborts. */
  get waitFor(): (promise: PromiseLike<unknown>) => void {
    return (promise) => this.#store.work.waitFor(this.#origin, promise);
  }

  /** What an input shows for a value of this field. */
  get toText(): (value: Json) => string {
    return (this.#actions.toText ??= (value) => inputText(this.#store.state.language, this.#field, value));
  }

  /** Sends a finished edit. `undefined` and `""` empty the field. Throws for a value that is not JSON. */
  get setValue(): (value: unknown) => void {
    return (this.#actions.setValue ??= (value) => {
      if (value !== undefined) checkValue(value);
      this.#act({ type: 'setValue', value: value as Json });
    });
  }

  /**
   * Sends what an input holds while the user types. The form reads a number or a date from it.
   * @param partial Whether a date control holds a part of a date, for which it gives no text.
   */
  get setText(): (text: string, partial?: boolean) => void {
    return (this.#actions.setText ??= (text, partial) =>
      this.#act({ type: 'setText', text: String(text), partial: partial === true }));
  }

  /** Sends an input's whole text after a paste. A date is read from it in any form that the language writes. */
  get paste(): (text: string) => void {
    return (this.#actions.paste ??= (text) => {
      const { dateReader } = FEATURES;
      const field = this.#field;
      const { origin, value } = field.part;
      const send = () => field.part.origin === origin && field.value === value && this.#act({ type: 'paste', text });
      // The first date waits for its reader, and stays text if that cannot be loaded.
      if (!dateFormatOf(field) || dateReader.loaded) send();
      else this.#store.loader.waitFor(dateReader.load().catch(console.warn).then(send));
    });
  }

  /** Keeps a text that names none of the choices in its input and out of the value, where it blocks a submit. */
  get refuseText(): (text: string) => void {
    return (this.#actions.refuseText ??= (text) => this.#act({ type: 'refuseText', text }));
  }

  /** Ticks or unticks a checkbox. */
  get setChecked(): (checked: boolean) => void {
    return (this.#actions.setChecked ??= (checked) => this.#act({ type: 'setChecked', checked }));
  }

  /** Answers a required field with `null`, `[]` or `{}`, where its schema accepts that. */
  get leaveEmpty(): () => void {
    return (this.#actions.leaveEmpty ??= () => this.#act({ type: 'leaveEmpty' }));
  }

  /** Adds a row or an entry, or opens a closed group, and returns that. */
  get add(): () => FormField | undefined {
    return (this.#actions.add ??= () => {
      const store = this.#store;
      const added = act(store, this.#field, { type: 'add' });
      return added && !store.state.problem ? store.snapshots.of(added) : undefined;
    });
  }

  /** Removes this row, entry or optional group. */
  get remove(): () => void {
    return (this.#actions.remove ??= () => this.#act({ type: 'remove' }));
  }

  /** Moves this row by any number of places: -1 is one up. */
  get move(): (by: number) => void {
    return (this.#actions.move ??= (by) => this.#act({ type: 'move', by }));
  }

  /** Puts a copy of this row after it, without its read-only properties. */
  get copy(): () => void {
    return (this.#actions.copy ??= () => this.#act({ type: 'copy' }));
  }

  /** Sends what the name input of an entry holds while the user types. */
  get setNameText(): (text: string) => void {
    return (this.#actions.setNameText ??= (text) => this.#act({ type: 'setNameText', text }));
  }

  /** Renames an entry. A name that is taken stays in the input, with an error. */
  get rename(): (name: string) => void {
    return (this.#actions.rename ??= (name) => this.#act({ type: 'rename', name }));
  }

  /**
   * The user has left the field. That commits their edit, and shows its errors from now on.
   * @param withChildren For a widget that edits a whole object or list.
   */
  get leave(): (withChildren?: boolean) => void {
    return (this.#actions.leave ??= (withChildren) => {
      const field = this.#field;
      const { typed } = field.input;
      this.#act({ type: 'leave', withChildren: withChildren === true });
      // A date that was mended as text is read like a pasted one.
      if (typed?.control === 'text' && typed.text && controlOf(field) === 'text' && dateFormatOf(field))
        this.paste(typed.text);
    });
  }

  /** Opens a tab or a step, or folds a section. It checks nothing, and is no edit. */
  get setView(): (view: FieldView) => void {
    return (this.#actions.setView ??= (view) =>
      this.#store.transact(() => this.#store.state.setView(this.#field, view)));
  }

  /** @internal Whether a newer snapshot of the same field says the same. */
  equals(next: FormField): boolean {
    if (
      this.value !== next.value ||
      this.links !== next.links ||
      this.#shape !== next.#shape ||
      this.#origin !== next.#origin
    )
      return false;
    return (
      sameData({ ...this }, { ...next }, true) &&
      sameItems(this.#children, next.#children) &&
      (!this.#nestedErrors || sameItems(this.#nestedErrors, next.nestedErrors))
    );
  }

  #snapshots(fields: readonly Field[]): FormField[] {
    return fields.map((field) => this.#store.snapshots.of(field));
  }

  #act(action: FieldAction): void {
    act(this.#store, this.#field, action);
  }
}
