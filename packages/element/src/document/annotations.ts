import type { Form, FormField } from '#model';
import type { FormView } from '../contract/view.js';

/** What an editor knows of a field from the file's text. */
export interface Annotation {
  /** Stands before its control. */
  readonly tag?: unknown;
  readonly tools?: unknown;
  readonly notes?: unknown;
}

/** For the forms that are in an editor. */
export const annotators = new WeakMap<Form, (field: FormField, view: FormView) => Annotation>();
