import { isObject } from '#validator';
import { memoize } from '../../common/memoize.js';
import { PARALLEL_LABELS } from '../../schema/choices.js';
import type { FormSchema } from '../../schema/form-schema.js';
import { HINTS } from '../../schema/hints.js';
import { keywordsUsed } from '../../schema/keywords-used.js';

/** The keywords whose value may be a language map or a reference, in place of a text. */
const TEXTS = ['title', 'description', 'translations', 'errors'];
const MARKERS = ['localeKey', 'errorMessage', 'choices', 'enumeration', 'x-enumeration', ...HINTS.patternMessage];
const UI_TEXTS = ['title', 'description', 'help', 'placeholder', 'submitText', 'prefix', 'suffix'];

/** Whether a schema may have translations or error messages of its own. */
export const hasTranslations = memoize((schema: FormSchema): boolean =>
  [...keywordsUsed(schema)].some(([keyword, holdsObject]) => {
    const values = () => schema.nodes.map((node) => node.annotation(keyword));
    if (keyword.startsWith('ui:')) return values().some((value) => hasLanguageMap({ [keyword]: value }));
    if (PARALLEL_LABELS.includes(keyword)) return values().flat().some(isObject);
    return (
      (holdsObject && TEXTS.includes(keyword)) ||
      MARKERS.includes(keyword) ||
      keyword.includes('@') ||
      keyword.endsWith('*')
    );
  }),
);

/** Whether a UI schema gives a text by language. A property that is called `title` may pass for one, which is harmless. */
export function hasLanguageMap(piece: unknown, seen = new Set<unknown>()): boolean {
  if (typeof piece !== 'object' || !piece || seen.has(piece)) return false;
  seen.add(piece);
  return Object.entries(piece).some(([key, value]) => {
    const name = key.replace('ui:', '');
    if (name === 'enumNames') return Object.values(value ?? {}).some(isObject);
    const isMap =
      isObject(value) && UI_TEXTS.includes(name) && !Object.keys(value).some((inner) => inner.startsWith('ui:'));
    return isMap || hasLanguageMap(value, seen);
  });
}
