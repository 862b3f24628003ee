import type { Form } from '../../form.js';
import { isObject, member, percentDecode, type Json } from '../../validator.js';
import type { Unit } from '../unit.js';

/** The units worth showing of a host's errors. */
export function readErrors(errors: unknown, form: Form): Unit[] {
  const listed = member(errors, 'errors');
  if (member(errors, 'valid') === true || !form.session) return [];
  if (!Array.isArray(listed)) return [{}];
  const text = (value: Json | undefined) => (typeof value === 'string' ? value : undefined);
  return listed.filter(isObject).map((unit) => {
    const location = text(unit.instanceLocation);
    return {
      instanceLocation: location?.startsWith('#') ? percentDecode(location.slice(1)) : location,
      keywordLocation: text(unit.keywordLocation),
      keyword: text(unit.keywordLocation)?.split('/').at(-1),
      params: isObject(unit.params) ? unit.params : undefined,
      text: text(unit.error),
    };
  });
}
