import type { str as LitStr } from '@lit/localize';

/** Tags a text for `msg` that has values in it. Importing it from @lit/localize would also run that library's set-up. */
export const str: typeof LitStr = (strings, ...values) => ({ strTag: true, strings, values });
