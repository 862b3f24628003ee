import type { SchemaFormElement } from 'schema-form';
import { toText } from '../text/to-text.js';

/** The server's errors that still show, at the places where their fields are now, as a text for `errors`. */
export function standingErrors(form: SchemaFormElement): string {
  const own = (form.validate().errors ?? []).flatMap(({ instanceLocation, params }) => [
    instanceLocation,
    ...[params?.missing ?? []].flat().map((name) => `${instanceLocation}/${name}`),
  ]);
  const standing = form.status.errors.filter(({ pointer }) => !pointer || !own.includes(pointer));
  return standing[0]
    ? toText(standing.map(({ pointer, message }) => ({ instanceLocation: pointer, error: message })))
    : '';
}
