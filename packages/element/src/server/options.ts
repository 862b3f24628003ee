import type { Draft, FormOptions } from '#model';
import type { Classes, Theme } from '../contract/custom.js';

/** How much a post may hold. */
export interface PostLimits {
  /** Characters of text and bytes of files, together. */
  readonly size: number;
  /** Rows in one list, or properties in one object. */
  readonly rows: number;
  /** Lists and objects inside each other. */
  readonly depth: number;
  /** Values in all, those of the draft too. */
  readonly values: number;
  /** Fields in the form that it leads to. */
  readonly fields: number;
}

export interface ServerOptions<Schema extends object | boolean = object | boolean> extends FormOptions<Schema> {
  /** What the names in its post begin with; `value` unless it is given. Give each form on a page its own. */
  name?: string | undefined;
  /** Its classes and styles apply at once. Its widgets and templates are for the element. */
  theme?: Theme | undefined;
  classes?: Classes | undefined;
  /** What `readForm` or `getDraft()` gave, for `renderForm` to go on from. */
  draft?: Draft | undefined;
  /** Over the defaults, for `readForm`. */
  limits?: Partial<PostLimits> | undefined;
}
