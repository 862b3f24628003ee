import type { FieldMessage } from '#model';
import type { LazyModules } from '../contract/template.js';

// What `schema-form/server` and the upgrade in the browser agree on.

/** On a `<schema-form>` that still shows a server's HTML. Its value names the theme's rules in `styles.css`. */
export const SERVER_RENDERED = 'server-rendered';

/** The class of that HTML's root. */
export const SERVER_ROOT = 'sf-static';

/** The names under which a form posts what is not an answer. */
export function namesOf(name: string): Record<'value' | 'draft' | 'page' | 'action' | 'enter', string> {
  return {
    /** With JavaScript: the value as JSON. */
    value: name,
    /** With JavaScript: the draft, which says where each row came from. */
    draft: `${name}:draft`,
    /** Without: the draft that the page was rendered from. */
    page: `${name}:page`,
    /** The button that was pressed. */
    action: `${name}:action`,
    /** The Enter key. */
    enter: `${name}:enter`,
  };
}

/** What the element needs to take over, beside the draft. */
export interface PageData {
  readonly properties: Readonly<Record<string, unknown>>;
  readonly idPrefix: string;
  readonly errors: readonly FieldMessage[];
  /** The code that it loads first, so that no field is missing for a moment. */
  readonly modules: readonly (keyof LazyModules)[];
}
