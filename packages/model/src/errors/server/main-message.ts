import { UNKNOWN, type ReaderContext, type ServerError } from './server-error.js';

/** A heading such as "Validation failed" only sums up the errors on fields. Without any, it is the message. */
export function withHeading(text: string | undefined, errors: ServerError[], context: ReaderContext): ServerError[] {
  const isSummedUp = errors.some(({ location }) => context.has(location) || location === '#');
  return isSummedUp && !errors.includes(UNKNOWN) ? errors : withMessage(text, errors);
}

/** A main message always shows, unless it is the errors under it joined together. */
export function withMessage(text: string | undefined, errors: ServerError[]): ServerError[] {
  if (!text) return errors;
  const known = errors.filter((error) => Object.keys(error).length > 0);
  const isQuoted = (error: ServerError) =>
    text.includes(`: ${error.text}`) || `\n${text}\n`.includes(`\n${error.text}\n`);
  const isJoined = known.length > 0 && known.slice(0, 100).every(isQuoted);
  return isJoined ? known : [{ text }, ...known];
}
