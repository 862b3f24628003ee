import type { Json } from '#validator';
import type { NameOf, ObjectsIn, PropertyOf, RowOf, Unchecked } from '../common/pointer-type.js';

/** A text, or the same text in several languages by their tags. */
export type UiText = string | { readonly [language: string]: string };

/** How one field is presented. Each is written as `ui:name`, or as `name` inside `ui:options`. */
export interface UiOptions {
  /** The name of a built-in widget, or of one in `widgets`. */
  widget?: string;
  /** The name of one in `templates`, for this field's frame. */
  template?: string;
  title?: UiText;
  description?: UiText;
  /** A hint under the control. */
  help?: UiText;
  placeholder?: UiText;
  /** `false` keeps the label for screen readers only. */
  label?: boolean;
  /** Classes for the field's wrapper. */
  classNames?: string;
  /** The order of an object's properties. `*` stands for all that are not named. */
  order?: readonly string[];
  autocomplete?: string;
  autocapitalize?: string;
  autofocus?: boolean;
  /** Holds for all below it too. */
  disabled?: boolean;
  /** Holds for all below it too, and wins over the schema's `readOnly`. */
  readonly?: boolean;
  /** What emptying the control writes. */
  emptyValue?: Json;
  /** Labels of the choices, by position or by value. */
  enumNames?: readonly UiText[] | { readonly [value: string]: UiText };
  /** Choices that are shown but cannot be taken. */
  enumDisabled?: readonly Json[];
  /** The order of the choices. `*` stands for all that are not named; without it those are left out. */
  enumOrder?: readonly Json[];
  /** Sets radio buttons side by side. */
  inline?: boolean;
  /** Offers a list of choices as checkboxes, although it has no `uniqueItems`. */
  multiSelect?: boolean;
  /** The `type` of a text input, such as `tel`. */
  inputType?: string;
  /** The height of a text area, in lines. */
  rows?: number;
  /** The files that can be chosen, as in `<input accept>`. */
  accept?: string;
  /** The largest file, in bytes. */
  maxSize?: number;
  /** Shows a file that is an image. */
  filePreview?: boolean;
  addable?: boolean;
  orderable?: boolean;
  /** Gives each row of a list a button that copies it. On by default in document mode. */
  copyable?: boolean;
  /** Gives each row of a list a handle to drag it by. On by default in document mode. */
  draggable?: boolean;
  removable?: boolean;
  /** `false` takes away an object's button for a new entry. */
  expandable?: boolean;
  /** Read at the root. */
  submitButtonOptions?: {
    submitText?: UiText;
    norender?: boolean;
    props?: { disabled?: boolean; className?: string };
  };

  // Layout.
  /** Renders a group's sections, or else its groups, as tabs or steps; or a list of objects as a table, or with a detail pane. */
  layout?: 'tabs' | 'steps' | 'table' | 'detail';
  /** Gathers an object's properties under titles. */
  sections?: readonly UiSection[];
  /** The most columns for a group's children. There are fewer when the group is narrow. */
  columns?: number;
  /** How many of its parent's columns a field takes. */
  span?: number;
  /** The user can close the group. */
  collapsible?: boolean;
  /** The group is collapsible, and starts closed. `layout: 'auto'` sets `empty`: open while it has data or errors. */
  collapsed?: boolean | 'empty';
  /** With steps: ends with a page to check the answers. */
  review?: boolean;
  /** Which fields are marked, here and below. */
  marks?: 'required' | 'optional';
  /** Shows a number as money, by the currency's ISO 4217 code. */
  currency?: string;
  /** A unit before the control. */
  prefix?: UiText;
  /** A unit after the control. */
  suffix?: UiText;
}

/** A section, a tab or a step. */
export interface UiSection extends Pick<UiOptions, 'title' | 'description' | 'columns' | 'collapsible' | 'collapsed'> {
  /** What `step` and `sf-step` call it. */
  id?: string;
  /** Names of properties. `*` stands for all that no section names. */
  fields: readonly string[];
}

type Prefixed = { [Name in keyof UiOptions as `ui:${Name}`]: UiOptions[Name] };

// No interfaces: only a plain object type fits the index signature of `AnyUiSchema`.
type OwnKeys = Prefixed & {
  /** Options without their prefix. A custom widget may have more of its own. */
  'ui:options'?: UiOptions & { [name: string]: unknown };
  /** At the root: options for every field that does not set them. */
  'ui:globalOptions'?: UiOptions & { [name: string]: unknown };
  /** At the root: a UI schema for each place that has this `$ref`. */
  'ui:definitions'?: { [reference: string]: UiSchema };
};

/** A UI schema for a value of any type. */
export interface AnyUiSchema extends OwnKeys {
  /** For the rows of a list, or one for each fixed position. */
  items?: UiSchema | readonly UiSchema[];
  /** For the rows after the fixed positions. */
  additionalItems?: UiSchema;
  /** For the entries of a map. */
  additionalProperties?: UiSchema;
  oneOf?: readonly UiSchema[];
  anyOf?: readonly UiSchema[];
  [property: string]: unknown;
}

/**
 * Presentation, shaped like the data: a key without the `ui:` prefix names a property.
 * @typeParam T The type of the value. With it, a key must be one of its properties or a known option.
 */
export type UiSchema<T = unknown> = Unchecked<T, AnyUiSchema> | (unknown extends T ? never : UiSchemaOf<T>);

type UiSchemaOf<T, Objects = ObjectsIn<T>> = OwnKeys & {
  oneOf?: readonly UiSchema<T>[];
  anyOf?: readonly UiSchema<T>[];
} & (string extends NameOf<Objects>
    ? { [name: string]: unknown }
    : { [Name in NameOf<Objects>]?: UiSchema<PropertyOf<Objects, Name>> }) &
  ([RowOf<T>] extends [never] ? unknown : RowKeys<RowOf<T>>);

type RowKeys<Row> = {
  items?: UiSchema<Row> | readonly UiSchema<Row>[];
  prefixItems?: readonly UiSchema<Row>[];
  additionalItems?: UiSchema<Row>;
};
