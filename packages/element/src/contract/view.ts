import type { CSSResult } from 'lit';
import type { Form, FormField, Text } from '#model';

/** Renders a text as a description, as help or, without a part, as a line that explains a choice. */
export type RenderMarkdown = (view: FormView, text: Text, part?: 'description' | 'help', id?: string) => unknown;

/** What widgets and templates may ask of the element that they stand in. */
export interface FormView {
  /** The form without its DOM, as `schema-form/core` gives it. */
  readonly form: Form;
  /** The `<schema-form>` element. */
  readonly host: HTMLElement;
  /** There while the form's texts are Markdown, once its code has loaded. */
  readonly markdown: RenderMarkdown | undefined;
  /** The wrapper of a field, if that is in the page. */
  elementOf(field: FormField): HTMLElement | undefined;
  /** Renders a field again, after a change of state that the form does not know of. */
  rerender(field: FormField): void;
  /** @internal Renders the form again, for what stands outside its fields. */
  requestUpdate(): void;
  /** Moves the focus to a field's control, or to the first of these parts of its own that can take it. */
  focus(field: FormField, parts?: readonly string[]): boolean;
  /** Says something to screen readers, without moving the focus. */
  announce(text: string): void;
  /** Adds styles to the form, also with `light-dom`. Cheap enough to call on every render. */
  adoptStyles(styles: CSSResult): void;
  /** Runs work that may shift the layout once no pointer is pressed, so that no click misses its target. */
  afterPress(work: () => void): void;
  /** @internal Call before sending or removing: `false` for the second click of a double click, or a quick second Enter. */
  takePress(): boolean;
}
