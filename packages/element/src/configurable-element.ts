import type { PropertyDeclarations } from 'lit';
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
  Upload,
  Validator,
  VersionOf,
} from '#model';
import type { Classes, CustomTemplates, Theme } from './contract/custom.js';
import type { SendingOptions } from './contract/events.js';
import type { Widget } from './contract/widget.js';
import { FormControlElement } from './form-control-element.js';

/** The properties that a host sets, but for `value`. */
export abstract class ConfigurableElement<T = unknown> extends FormControlElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    schema: { attribute: false },
    src: {},
    recordKey: { attribute: 'record-key' },
    saved: { attribute: false },
    saveRecord: { attribute: false },
    autosave: { type: Number },
    versionOf: { attribute: false },
    streaming: { type: Boolean },
    showAll: { type: Boolean, attribute: 'show-all' },
    uiSchema: { attribute: false },
    layout: {},
    upload: { attribute: false },
    widgets: { attribute: false },
    templates: { attribute: false },
    classes: { attribute: false },
    theme: { attribute: false },
    schemas: { attribute: false },
    loadSchema: { attribute: false },
    formats: { attribute: false },
    keywords: { attribute: false },
    assertFormats: { attribute: false },
    sources: { attribute: false },
    validator: { attribute: false },
    computed: { attribute: false },
    instanceUri: { attribute: 'instance-uri' },
    sending: { attribute: false },
    errors: { attribute: false },
    translations: { attribute: false },
    translator: { attribute: false },
    messages: { attribute: false },
    mode: {},
    inherited: { attribute: false },
    defaults: {},
    showErrors: { attribute: 'show-errors' },
    markdown: { type: Boolean },
    name: { noAccessor: true },
    disabled: { type: Boolean, reflect: true },
    readOnly: { type: Boolean, reflect: true, attribute: 'readonly' },
    lightDom: { type: Boolean, attribute: 'light-dom' },
    controlled: { attribute: false },
    step: { noAccessor: true },
    value: { attribute: false, noAccessor: true },
  };

  /** The JSON Schema, or a Standard JSON Schema such as Zod's. It wins over `src` and the child script. */
  schema: object | boolean | undefined;
  /** The URL of the JSON Schema. */
  src: string | undefined;
  /** Which record this is. A new key starts afresh. */
  recordKey: RecordKey | null | undefined;
  /** The record as the server has it. Without `value` the form starts from it. A new one is merged under the user's edits. */
  saved: unknown;
  /** Stores the record, on a submit, `save()` and `autosave`. It gives the stored record or nothing, or rejects. */
  saveRecord: SaveRecord | undefined;
  /** Saves this many milliseconds after the last edit. */
  autosave: number | undefined;
  /** Gives a number or text that grows with each save of a record, so that a late, older one is ignored. */
  versionOf: VersionOf | undefined;
  /** `saved` is still arriving: its errors do not show, and nothing can be submitted. */
  streaming = false;
  /** Every part of the value is on screen, whatever the schema says. For a schema that you do not trust. */
  showAll = false;
  /** Presentation, shaped like the data. It wins over the `ui:*` keys in the schema. */
  uiSchema: UiSchema<T> | undefined;
  /** `auto` arranges whatever the UI schema leaves open. */
  layout: 'auto' | undefined;
  /** Sends each chosen file to a server. Its field then holds the result in place of the bytes. */
  upload: Upload | undefined;
  /** Custom widgets by name. */
  widgets: Record<string, Widget> | undefined;
  /** The markup around the widgets, by name: `field`, `group`, `list`, `row`, `picker`, `button`, `summary`. */
  templates: CustomTemplates | undefined;
  /** Class names by part, state and widget. */
  classes: Classes | undefined;
  /** Classes, templates and widgets in one. The element's own win over it. */
  theme: Theme | undefined;
  /** Other schema documents, by URI. */
  schemas: Record<string, object | boolean> | undefined;
  /** Loads a referenced document that is not in `schemas`. */
  loadSchema: SchemaLoader | undefined;
  /** Checks by format name, over the built-in ones. */
  formats: Record<string, Format | RegExp> | undefined;
  /** Custom keywords by name. */
  keywords: Record<string, Keyword> | undefined;
  /** Whether `format` can fail a value. */
  assertFormats = true;
  /** Handlers for `valueRange` URIs. */
  sources: Record<string, Source> | undefined;
  /** Your own rules: a function of the value that gives errors, at once or as a promise; or a Standard Schema. */
  validator: Validator | undefined;
  /** Functions that compute read-only fields, by JSON Pointer. `*` stands for every row. */
  computed: Computed<T> | undefined;
  /** Where the value came from: the base of its links. By default the page's own address. */
  instanceUri: string | undefined;
  /** Lets the forms of links send their requests: `true` for the page's own origin, or options. */
  sending: boolean | SendingOptions | undefined;
  /** Errors from elsewhere, usually a server. `null` clears them. */
  errors: unknown = null;
  /** Catalogues for the schema's texts, by language. A key is a pointer into the schema, a URI with one, or the text. */
  translations: Record<string, Record<string, string>> | undefined;
  /** Translates the schema's texts with the host's own library. */
  translator: Translator | undefined;
  /** Replaces or adds built-in texts, by language and message id. */
  messages: Record<string, Record<string, string>> | undefined;
  /** `document` edits a file or a record: it shows what the value holds, and offers the rest by name. */
  mode: 'form' | 'document' = 'form';
  /** In document mode: values that apply where the value has none, such as a Helm chart's own `values.yaml`. */
  inherited: unknown;
  /** `fill` writes defaults into the value; `hint` only shows them. */
  defaults: 'fill' | 'hint' = 'fill';
  /** When the form's own errors show. */
  showErrors: ShowErrors = 'touched';
  /** Renders descriptions and help as Markdown. */
  markdown = false;
  /** The name under which an outer `<form>` submits the value as JSON. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    if (name === this.name) return;
    if (name) this.setAttribute('name', name);
    else this.removeAttribute('name');
  }
  /** Disables every control, and takes the form out of an outer form's submission. */
  disabled = false;
  /** Shows the value without letting it be changed. */
  readOnly = false;
  /** Renders into the page, so that its own CSS applies. Read when the element is first connected. */
  lightDom = false;
  /** Says that a parent keeps the value. The reset of an outer `<form>` then leaves it alone, as it does a controlled input's. */
  controlled = false;
}

/** All its properties. The form takes those that are its options, which have the same names. */
export function formOptionsOf<T>(element: ConfigurableElement<T>): FormOptions {
  const names = [...(element.constructor as typeof ConfigurableElement).elementProperties.keys()];
  return Object.fromEntries(
    names.filter((name) => name !== 'value' && name !== 'step').map((name) => [name, Reflect.get(element, name)]),
  );
}

/** The properties that a host sets, but for `value`. */
export type ElementProperties = Omit<ConfigurableElement, Exclude<keyof FormControlElement, 'lang'>> & {
  /** The current step of a multi-step form: its section's `id`. */
  step: string | undefined;
};
