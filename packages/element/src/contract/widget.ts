import type { CSSResult } from 'lit';
import type { FieldChoice, FormField } from '#model';
import type { FieldFacts } from '#model';
import type { FormView } from './view.js';

export type WidgetChoice = FieldChoice;

/** All that a widget gets. It is a new object for each render. */
export interface WidgetProps<T = unknown> extends FieldFacts {
  /** As loaded or entered, so it need not be valid. Never change it in place. */
  readonly value: T | undefined;
  /** What an input shows: the text as it was typed, else the value as the form's language writes it. */
  readonly text: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly placeholder: string | undefined;
  /** The messages that show now. For an object or a list, those of its parts too. */
  readonly errors: readonly string[];
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
  /** The language of the form. */
  readonly lang: string;
  /** Where the schema lists the values. A loaded one that it does not list is among them. */
  readonly choices: readonly WidgetChoice[] | undefined;
  /** Unique on the page. The label points at it. */
  readonly id: string;
  /** For the native control: `id`, `name`, `part`, `disabled`, and the ARIA attributes that tie it to its texts. */
  readonly attributes: { readonly [name: string]: string | true | undefined };
  /** Sends a finished edit. `undefined` and `""` empty the field. */
  setValue(value: T | undefined): void;
  /** Sends what an input holds while the user types. The form reads a number or a date from it. */
  setText(text: string): void;
  /** Aborts when the field leaves the form or the record changes. */
  readonly signal: AbortSignal;
  /** Keeps the form pending, and a submit waiting, until a promise has settled. */
  waitFor(promise: PromiseLike<unknown>): void;
  /** All else that the form knows of the field, and its other actions. */
  readonly field: FormField;
  readonly view: FormView;
}

/** Returns what Lit can render: a template, a DOM node or a text. Typed as a method, so that it may name its value's type. */
export type WidgetTemplate = { render(props: WidgetProps): unknown }['render'];

/** A widget with a life of its own, such as a component of a framework. */
export interface MountedWidget {
  /** Called after `mount`, and whenever the field has changed. One that renders later may return a promise of that. */
  update(props: WidgetProps): unknown;
  unmount?(): void;
}

/** Which fields get a widget besides those that name it, and what it takes over from the form. */
export interface WidgetUse {
  /** For fields with this `format`. */
  readonly format?: string;
  /** For fields that pass. */
  readonly test?: (field: FieldFacts) => boolean;
  /** What the widget shows itself, so that the form does not. */
  readonly draws?: readonly ('label' | 'description' | 'errors')[];
}

export type WidgetDefinition = WidgetUse &
  (
    | { readonly tag: string }
    | { readonly render: WidgetTemplate }
    | { readonly mount: (container: HTMLElement, fail: (error: unknown) => void) => MountedWidget }
  );

/** A custom element's tag, a function that returns a template, or a definition. */
export type Widget = string | WidgetTemplate | WidgetDefinition;

/** One of the form's own widgets. It gets the same props as a custom one. */
export interface BuiltInWidget {
  /** The kinds of field that it can edit; all, if left out. */
  readonly kinds?: readonly FormField['kind'][];
  /** Names another widget for a field that this one cannot show as it is now; `''` for none, which shows its children. */
  readonly instead?: (field: FormField) => string | false | undefined;
  /** Whether it is several controls, which a `<fieldset>` frames. */
  readonly grouped?: boolean;
  /** Its wrapper has the class `sf-` and this; by default its name. */
  readonly className?: string;
  readonly styles?: CSSResult;
  readonly render?: WidgetTemplate;
  /** In place of `render`: the module that exports it under the widget's name, and a widget for when that fails to load. */
  readonly lazy?: readonly [module: 'combobox' | 'file' | 'rare', fallback: (field: FormField) => string | undefined];
}

/** What a `*.widget.ts` file exports: its widgets by name. */
export type BuiltInWidgets = Readonly<Record<string, BuiltInWidget>>;
