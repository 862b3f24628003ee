import type { Link } from '#links';
import { isRequiredNow } from '../fields/abilities.js';
import { controlOf, widgetOf } from '../fields/control.js';
import type { Field, Role } from '../fields/field.js';
import { keywordsOf, type FieldFacts } from '../fields/field-facts.js';
import { inputText, textOf } from '../fields/input-text.js';
import { choiceLabel, descriptionOf, itemTitle, labelOf } from '../fields/labels.js';
import { layoutCode } from '../fields/layout-code.js';
import { hintOf, isUnanswered, numberKeyboard, suggestionsOf } from '../fields/presentation.js';
import { problemCounts } from '../fields/problem-counts.js';
import type { FieldView } from '../fields/view.js';
import type { Control } from '../schema/control.js';
import type { Kind } from '../schema/shape.js';
import { abilitiesOf, disabledIn, readOnlyIn, type Abilities } from '../state/permissions.js';
import { idOf } from './attributes.js';
import type { DocumentField } from './document/document-field.js';
import { describeChoices, describePicker } from './field-options.js';
import type { FieldChoice, FieldTexts, Variants } from './field-types.js';
import type { Proposal, ShownProposal } from './record-types.js';
import type { Store } from './store.js';

const NONE: readonly never[] = Object.freeze([]);

/** What there is to render of one field at one moment. */
export class FieldData implements FieldFacts {
  /** The same for this field wherever it moves, and different for every other one. */
  readonly key: number;
  /** That of its control. The ids of its other parts begin with it. */
  readonly id: string;
  readonly pointer: string;
  /** Its property name or index. The root has none. */
  readonly name: string | number | undefined;
  readonly role: Role;
  /** What it holds. A value that the schema's kind of control cannot hold is `json`. */
  readonly kind: Kind;
  readonly type: string | undefined;
  readonly nullable: boolean;
  readonly format: string | undefined;
  readonly schema: FieldFacts['schema'];
  readonly options: FieldFacts['options'];
  /** The plain widget that its schema and value call for. A group has none. */
  readonly control: Control | undefined;
  /** The widget that the UI schema asks for, else `control`. */
  readonly widget: string | undefined;

  /** Whether its value is of another type than its schema's widgets can hold. */
  readonly mistyped: boolean;

  /** As loaded or entered, so it need not be valid. Never change it in place. */
  readonly value: unknown;
  /** Its value in what the host loaded. */
  readonly loadedValue: unknown;
  /** What an input shows: the text as it was typed, else the value as the form's language writes it. */
  readonly text: string;
  /** Whether `text` could not be read, and so is not in the value. */
  readonly unreadable: boolean;
  /** For a checkbox: whether it says neither yes nor no. */
  readonly indeterminate: boolean;
  /** For a number: the keyboard that can type it. */
  readonly inputMode: 'numeric' | 'decimal' | 'text' | undefined;
  /** Where the schema lists the values. A loaded one that it does not list is among them. */
  readonly choices: readonly FieldChoice[] | undefined;
  /** Values to offer beside free text. */
  readonly suggestions: readonly { readonly text: string; readonly label: string }[];
  /** One picker for each union that the user decides. */
  readonly variants: readonly Variants[];
  /** For the entry of a map: what its name input shows, whether that name is missing, taken or wrong, and the names on offer. */
  readonly entryName:
    { readonly text: string; readonly invalid: boolean; readonly suggestions?: FieldData['suggestions'] } | undefined;

  readonly label: string;
  readonly description: string | undefined;
  readonly placeholder: string | undefined;
  /** The messages that show on it now. */
  readonly errors: readonly string[];
  readonly texts: FieldTexts;
  /** How many fields show errors, among itself and those in it. */
  readonly errorCount: number;
  /** Whether one of its errors came through the option `errors`. */
  readonly hasServerErrors: boolean;
  /** The language of the form. */
  readonly lang: string;

  readonly required: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
  /** Whether the user has edited it, or something in it, since the last load. */
  readonly edited: boolean;
  /** Whether a server has its value, and has left that out of the page as a secret or a file. */
  readonly withheld: boolean;
  /** A recursive or very large part, which has no children until `add` opens it. */
  readonly closed: boolean;
  readonly can: Abilities;
  /** Its open tab or step, and its folds. */
  readonly view: FieldView;
  /** Set where a source checks the value. */
  readonly check: 'idle' | 'pending' | 'failed' | undefined;
  /** Set where a source lists the values. It is debounced, and rejects when it fails or `signal` ends it. */
  readonly search: ((query: string, signal: AbortSignal) => Promise<FieldChoice[]>) | undefined;
  /** Its Hyper-Schema links. */
  readonly links: readonly Link[] | undefined;
  /** Another value that is offered for it, or for something in it that has no field. */
  readonly proposal: Proposal | undefined;
  /** Where it has a `proposal`: that one and all others, in words. */
  declare readonly proposals: readonly ShownProposal[] | undefined;
  /** Set in document mode. */
  declare readonly document: DocumentField | undefined;

  /** @internal */
  constructor(store: Store, field: Field) {
    const { state: form } = store;
    const { language } = form;
    const { shape, input, ui, kind, value } = field;
    const { messages } = field.errors;
    const errorCount = problemCounts(form.failing).get(field) ?? 0;
    const control = controlOf(field);
    const label = labelOf(language, field);
    const description = descriptionOf(language, field);
    const suggestions = suggestionsOf(field);

    this.key = field.id;
    this.id = idOf(form.settings.idPrefix, field.pointer);
    this.pointer = field.pointer;
    this.name = field.key;
    this.role = field.role;
    this.kind = kind;
    this.type = shape.type;
    this.nullable = shape.nullable;
    this.schema = keywordsOf(shape);
    this.format = typeof this.schema.format === 'string' ? this.schema.format : undefined;
    this.options = ui;
    this.control = control;
    // A hidden field shows for an error, and must not vanish again while that is being mended.
    this.widget = widgetOf(field, control, errorCount > 0 || !!input.hadError);
    this.mistyped = kind !== shape.kind;
    this.value = value;
    this.loadedValue = field.part.loaded;
    this.text = control ? (layoutCode?.textWithUnit(language, field) ?? textOf(language, field)) : '';
    this.unreadable = !!input.typed?.fault;
    this.indeterminate = kind === 'boolean' && isUnanswered(field);
    this.inputMode = kind === 'number' ? numberKeyboard(field) : undefined;
    this.choices = shape.choices && describeChoices(store, field);
    this.suggestions = suggestions[0]
      ? suggestions.map((choice) => ({
          text: inputText(language, field, choice.value),
          label: choiceLabel(language, choice).text,
        }))
      : NONE;
    this.variants = field.pickers[0]
      ? field.pickers.map((_, position) => describePicker(store, field, position, description))
      : NONE;
    this.entryName =
      field.role === 'entry'
        ? {
            text: input.typedName?.text ?? String(field.key),
            invalid: !!(input.typedName?.fault ?? field.errors.ofName),
          }
        : undefined;
    this.label = label?.text ?? language.msg('Value', { id: 'value' });
    this.description = description?.text;
    this.placeholder = input.withheld ? '••••••••' : hintOf(language, field);
    this.errors = messages[0] ? messages.map(({ text }) => text) : NONE;
    this.texts = { label, description, help: language.freeText(ui.help), errors: messages };
    if (kind === 'list') this.texts = { ...this.texts, item: itemTitle(language, field) };
    this.errorCount = errorCount;
    this.hasServerErrors = form.serverErrors.byField.has(field);
    this.lang = language.tag;
    this.required = isRequiredNow(field);
    this.disabled = disabledIn(form, field);
    this.readOnly = readOnlyIn(form, field);
    this.edited = !!input.edited;
    this.withheld = !!input.withheld && !value;
    this.closed = field.collapsed;
    this.view = field.view;
    this.can = abilitiesOf(form, field);
    for (const plugin of store.config.plugins) Object.assign(this, plugin.describe?.(field, this));
  }
}
