import { property } from 'lit/decorators.js';
import type {
  Computed,
  Format,
  FormOptions,
  Keyword,
  RecordKey,
  SaveRecord,
  SchemaLoader,
  ShowErrors,
  Source,
  Translator,
  UiSchema,
  Validator,
  VersionOf,
} from '#model';
import type { Classes, CustomTemplates, Theme } from './contract/custom.js';
import type { SendingOptions } from './contract/events.js';
import type { Widget } from './contract/widget.js';
import { FormControlElement } from './form-control-element.js';

/** The properties that a host sets, but for `value`. */
export abstract class ConfigurableElement extends FormControlElement {
  /** The JSON Schema, or a Standard JSON Schema such as Zod's. It wins over `src` and the child script. */
  @property({ attribute: false }) schema: object | boolean | undefined;
  /** The URL of the JSON Schema. */
  @property() src: string | undefined;
  /** Which record this is. A new key starts afresh. */
  @property({ attribute: 'record-key' }) recordKey: RecordKey | null | undefined;
  /** The record as the server has it. Without `value` the form starts from it. A new one is merged under the user's edits. */
  @property({ attribute: false }) saved: unknown;
  /** Stores the record, on a submit, `save()` and `autosave`. It gives the stored record or nothing, or rejects. */
  @property({ attribute: false }) saveRecord: SaveRecord | undefined;
  /** Saves this many milliseconds after the last edit. */
  @property({ type: Number }) autosave: number | undefined;
  /** Gives a number or text that grows with each save of a record, so that a late, older one is ignored. */
  @property({ attribute: false }) versionOf: VersionOf | undefined;
  /** Presentation, shaped like the data. It wins over the `ui:*` keys in the schema. */
  @property({ attribute: false }) uiSchema: UiSchema | undefined;
  /** Custom widgets by name. */
  @property({ attribute: false }) widgets: Record<string, Widget> | undefined;
  /** The markup around the widgets, by name: `field`, `group`, `list`, `row`, `picker`, `button`, `summary`. */
  @property({ attribute: false }) templates: CustomTemplates | undefined;
  /** Class names by part, state and widget. */
  @property({ attribute: false }) classes: Classes | undefined;
  /** Classes, templates and widgets in one. The element's own win over it. */
  @property({ attribute: false }) theme: Theme | undefined;
  /** Other schema documents, by URI. */
  @property({ attribute: false }) schemas: Record<string, object | boolean> | undefined;
  /** Loads a referenced document that is not in `schemas`. */
  @property({ attribute: false }) loadSchema: SchemaLoader | undefined;
  /** Checks by format name, over the built-in ones. */
  @property({ attribute: false }) formats: Record<string, Format | RegExp> | undefined;
  /** Custom keywords by name. */
  @property({ attribute: false }) keywords: Record<string, Keyword> | undefined;
  /** Whether `format` can fail a value. */
  @property({ attribute: false }) assertFormats = true;
  /** Handlers for `valueRange` URIs. */
  @property({ attribute: false }) sources: Record<string, Source> | undefined;
  /** Your own rules: a function of the value that gives errors, at once or as a promise; or a Standard Schema. */
  @property({ attribute: false }) validator: Validator | undefined;
  /** Functions that compute read-only fields, by JSON Pointer. `*` stands for every row. */
  @property({ attribute: false }) computed: Computed | undefined;
  /** Where the value came from: the base of its links. By default the page's own address. */
  @property({ attribute: 'instance-uri' }) instanceUri: string | undefined;
  /** Lets the forms of links send their requests: `true` for the page's own origin, or options. */
  @property({ attribute: false }) sending: boolean | SendingOptions | undefined;
  /** Errors from elsewhere, usually a server. `null` clears them. */
  @property({ attribute: false }) errors: unknown = null;
  /** Catalogues for the schema's texts, by language. A key is a pointer into the schema, a URI with one, or the text. */
  @property({ attribute: false }) translations: Record<string, Record<string, string>> | undefined;
  /** Translates the schema's texts with the host's own library. */
  @property({ attribute: false }) translator: Translator | undefined;
  /** Replaces or adds built-in texts, by language and message id. */
  @property({ attribute: false }) messages: Record<string, Record<string, string>> | undefined;
  /** `document` edits a file or a record: it shows what the value holds, and offers the rest by name. */
  @property() mode: 'form' | 'document' = 'form';
  /** `fill` writes defaults into the value; `hint` only shows them. */
  @property() defaults: 'fill' | 'hint' = 'fill';
  /** When the form's own errors show. */
  @property({ attribute: 'show-errors' }) showErrors: ShowErrors = 'touched';
  /** Renders descriptions and help as Markdown. */
  @property({ type: Boolean }) markdown = false;
  /** The name under which an outer `<form>` submits the value as JSON. */
  @property({ noAccessor: true })
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    if (name === this.name) return;
    if (name) this.setAttribute('name', name);
    else this.removeAttribute('name');
  }
  /** Disables every control, and takes the form out of an outer form's submission. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Shows the value without letting it be changed. */
  @property({ type: Boolean, reflect: true, attribute: 'readonly' }) readOnly = false;
  /** Renders into the page, so that its own CSS applies. Read when the element is first connected. */
  @property({ type: Boolean, attribute: 'light-dom' }) lightDom = false;
  /** Says that a parent keeps the value. The reset of an outer `<form>` then leaves it alone, as it does a controlled input's. */
  @property({ attribute: false }) controlled = false;
}

/** All its properties. The form takes those that are its options, which have the same names. */
export function formOptionsOf(element: ConfigurableElement): FormOptions {
  const names = [...(element.constructor as typeof ConfigurableElement).elementProperties.keys()];
  return Object.fromEntries(names.filter((name) => name !== 'value').map((name) => [name, Reflect.get(element, name)]));
}

/** The properties that a host sets, but for `value`. */
export type ElementProperties = Omit<ConfigurableElement, Exclude<keyof FormControlElement, 'lang'>>;
