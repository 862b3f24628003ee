import { isObject, member, type Json, type JsonObject } from '#validator';
import { UI_KEYS } from './ui-keys.js';
import type { UiOptions } from './ui-options.js';

/** Hears of a key whose value cannot be used or, without one, that the whole UI schema cannot. */
export type OnBadKey = (key?: keyof UiOptions | 'options') => void;

/** Keys that hold other keys. */
const HOLDERS = ['ui:options', 'ui:globalOptions', 'ui:definitions'];

function isKnownKey(name: string): name is keyof UiOptions {
  return Object.hasOwn(UI_KEYS, name);
}

/** The options that one piece of a UI schema, or one schema, sets. Unknown ones stay, for custom widgets. */
export function readOptions(piece: JsonObject, warn: OnBadKey): JsonObject {
  const grouped = member(piece, 'ui:options');
  if (grouped !== undefined && !isObject(grouped)) warn('options');
  // RJSF's custom fields are widgets here.
  const prefixed = Object.entries(piece).flatMap(([key, value]): [string, Json][] =>
    key.startsWith('ui:') && !HOLDERS.includes(key) ? [[key === 'ui:field' ? 'widget' : key.slice(3), value]] : [],
  );
  const entries = [...Object.entries(isObject(grouped) ? grouped : {}), ...prefixed].filter(([name, value]) => {
    return value !== undefined && (!isKnownKey(name) || UI_KEYS[name](value) || warn(name));
  });
  return Object.fromEntries(entries);
}
