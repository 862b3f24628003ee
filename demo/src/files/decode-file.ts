import { TextError } from '../text/text-error.js';

/**
 * The text of a file in UTF-8 or UTF-16, without its byte-order mark and with `\n` for each line break.
 * @throws For any other encoding: a code page cannot be told from its bytes.
 */
export function decodeFile(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  // Old DOS tools end a file with Ctrl+Z, and some others pad it with zeros.
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  const content = text.slice(0, end).replace(/^\ufeff+/, '');
  if (content.includes('\0')) throw new Error('This is not text in UTF-8 or UTF-16. Save it as JSON or YAML in UTF-8.');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const reason = `This character is not ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new TextError(reason, content, content.indexOf('\ufffd'));
  }
  return content;
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || (first && second === 0)) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
