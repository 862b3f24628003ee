import type { CSSResult } from 'lit';
import type { Attributes, FormField, LazyModule, Text, Variants } from '#model';
import type { FormView, RenderMarkdown } from './view.js';
import type { WidgetTemplate } from './widget.js';

/** For the frame of a field, a group, a list or a row. Its parts are ready to place; one that it lacks is `undefined`. */
export interface FrameProps<Part = unknown> {
  readonly field: FormField;
  readonly view: FormView;
  /** The element that the template renders into. It has `data-pointer` and the part `field` or `group`. */
  readonly wrapper: HTMLElement;
  /** That of the control. Give the label the id `${id}-l`. */
  readonly id: string;
  readonly pointer: string;
  readonly label: string;
  /** Whether the label needs a mark that says so. */
  readonly required: boolean;
  /** Whether the label names several controls, and so must be a `<legend>`. */
  readonly grouped: boolean;
  /** The ids of the messages, the description and the help. */
  readonly describedBy: string | undefined;

  readonly control: Part | undefined;
  readonly children: Part | undefined;
  /** The input for the name of a map's entry. */
  readonly nameInput: Part | undefined;
  readonly pickers: Part | undefined;
  readonly description: Part | undefined;
  readonly help: Part | undefined;
  readonly errors: Part | undefined;
  /** A proposal, links, and the state of a check. */
  readonly notes: Part | undefined;
  /** Those that move and remove it. */
  readonly buttons: Part | undefined;
  readonly addButton: Part | undefined;
  /**
   * One or some of the children, ready to place, for a template that does not place `children`.
   * @param together Keeps them in one element, as a grid needs them.
   */
  place(fields: FormField | readonly FormField[], together?: boolean): Part;
}

export interface PickerProps extends Omit<Variants, 'label'> {
  readonly field: FormField;
  readonly view: FormView;
  readonly id: string;
  readonly label: string;
  /** Whether the label is for screen readers only. */
  readonly labelHidden: boolean;
  readonly describedBy: string | undefined;
  /** For its `<select>`. */
  readonly attributes: Attributes;
}

export interface ButtonProps {
  readonly field: FormField;
  readonly view: FormView;
  /** What it does. Give the button this as its `part`, by which the form moves the focus to it. */
  readonly part: 'add' | 'remove' | 'move-up' | 'move-down' | 'leave-empty' | 'submit';
  /** Its accessible name. */
  readonly label: string;
  /** What it shows, unless an icon is enough. */
  readonly text: string | undefined;
  /** Set when its texts are not in the form's language. */
  readonly lang: string | undefined;
  readonly disabled: boolean;
  /** The submit button has none, and submits by its `type`. */
  readonly press: (() => void) | undefined;
}

export interface SummaryProps {
  readonly view: FormView;
  /** The heading. */
  readonly label: string;
  readonly lang: string | undefined;
  /** One for each field with an error, and for each error that has no field and so no `href` and no `focus`. */
  readonly items: readonly (Text & { readonly href?: string; readonly focus?: () => void })[];
}

/** The markup around the widgets. Each returns what Lit can render. */
export interface Templates {
  /** A field with one widget. */
  field(props: FrameProps): unknown;
  /** An object, and any field with a picker. */
  group(props: FrameProps): unknown;
  list(props: FrameProps): unknown;
  /** A row of a list, or an entry of a map. */
  row(props: FrameProps): unknown;
  picker(props: PickerProps): unknown;
  button(props: ButtonProps): unknown;
  summary(props: SummaryProps): unknown;
}

/** Adds parts of its own to a field, and has the field's template place them. */
export interface Framing {
  frame(props: FrameProps, template: Templates['field']): unknown;
}

/** What a form with records shows. */
export interface RecordParts {
  /** @param whole Whether one widget edits the field with all that is in it. */
  proposals(field: FormField, view: FormView, id: string, whole: boolean): unknown;
  /** What concerns the whole record: a failed save, open conflicts, a draft that did not fit. */
  notices(view: FormView): unknown;
  /** Says that the draft which was just loaded may not be whole. */
  warnOfDraft(view: FormView): void;
  /** Call before each render. It keeps the focus at its pointer when the record changes. */
  keepFocus(view: FormView): (() => void) | undefined;
}

/** What the element loads on demand, as far as the renderer uses it. */
export interface LazyModules {
  readonly combobox: LazyModule<Record<'combobox' | 'tags', WidgetTemplate>>;
  readonly document: LazyModule<Framing>;
  readonly file: LazyModule<Record<'file', WidgetTemplate>>;
  readonly layouts: LazyModule<Record<'layout' | 'tableRow', Templates['group']> & Framing>;
  readonly links: LazyModule<{ links(field: FormField, view: FormView): unknown }>;
  readonly rare: LazyModule<
    Record<'color' | 'date-parts' | 'range' | 'switch' | 'written-date', WidgetTemplate> & {
      recordStyles: CSSResult;
      renderCheckStatus(field: FormField, view: FormView): unknown;
    }
  >;
  readonly records: LazyModule<RecordParts>;
  readonly markdown: LazyModule<{ renderMarkdown: RenderMarkdown }>;
}

/** The most columns that `ui:columns` and `ui:span` give. */
export const MOST_COLUMNS = 6;
