// Errors whose location is a part of their text.
import type { ReaderContext, ServerError } from '../server-error.js';
import { parseBuiltInMessage } from './built-in-messages.js';

const COMPACT_LINE = /^(?:- )?at '(.*?)': (.*)$/;
/** The second alternative is for custom messages, where a key with a space cannot be told from the text. */
const FASTIFY = /^(?:request\/)?body(\/.*?(?= must )|\/\S*|) (.*)$/s;
/** The path of the parent comes first, and then class-validator's sentence with the property's name in it. */
const NESTJS = /^(\S+\.(?=\S))?(?:each value in )?(?:(?:nested )?property )?(\S*)/;

/** One message, or lines such as `at '/email': too short`. Any other line among those is a general error. */
export function readText(lines: string): ServerError[] {
  const errors = lines
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line): ServerError => {
      const [, location, text] = COMPACT_LINE.exec(line) ?? [];
      if (text === undefined) return { text: line };
      const isMissing = /^missing propert(y|ies) '/.test(text);
      return { location, ...(parseBuiltInMessage(text) ?? { text, keyword: isMissing ? 'required' : undefined }) };
    });
  return errors.some(({ location }) => location !== undefined) ? errors : [{ text: lines }];
}

/** Ajv's errors joined into one message: `body/name must be string, body/age must be >= 1`. */
export function readFastifyMessage(message: string): ServerError[] {
  return message.split(/, (?=(?:request\/)?body[/ ])/).map((sentence) => {
    const [, location, text] = FASTIFY.exec(sentence) ?? [];
    if (text === undefined) return { text: sentence };
    return { location, text, keyword: text.startsWith('must have required property') ? 'required' : undefined };
  });
}

/** `lines.1.qty must not be less than 1` */
export function readNestJsMessage(text: string, { has }: ReaderContext): ServerError {
  const [, parent = '', name] = NESTJS.exec(text)!;
  return { location: [parent + name, parent].find((path) => path && has(path)), text };
}
