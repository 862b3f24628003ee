import type { Json } from 'schema-form';
import type { TextFormat } from 'schema-form/text';
import { formatOf, readText } from '../text/read-text.js';
import { decodeFile } from './encoding.js';
import { remember } from './handles.js';

const MOST_BYTES = 10_000_000;

export interface FileContent {
  name: string;
  /** For saving it in place. */
  id: string;
  json: Json;
  /** As it was written, with its comments and line breaks. */
  text: string;
  format: TextFormat;
  encoding: string;
}

/** Reads JSON or YAML as people save it. An error names the file, the cause and, where there is one, the place. */
export async function readFile(file: File): Promise<FileContent> {
  const { name, size } = file;
  try {
    if (size > MOST_BYTES) throw new Error(`It is larger than ${MOST_BYTES / 1e6} MB.`);
    const decoded = decodeFile(new Uint8Array(await file.arrayBuffer()));
    const text = withoutFence(decoded.text);
    if (/^\s*<(?!<)/.test(text)) throw new Error('It is an HTML or XML page, not JSON or YAML.');
    const format = formatOf(text, name);
    const json = contentOf(text, format);
    return { name, id: remember(file), json, text, format, encoding: decoded.encoding };
  } catch (cause) {
    throw new Error(`${name} could not be opened. ${(cause as Error).message}`, { cause });
  }
}

/** A file that is empty or has several documents can only be a value, and the editor reads that itself. */
function contentOf(text: string, format: TextFormat): Json {
  try {
    return readText(text, format) ?? null;
  } catch (error) {
    if ((error as Error).message.includes('A second document')) return null;
    throw error;
  }
}

/** Text that was copied from a chat or a README often keeps its Markdown fence. Line numbers stay as they are. */
function withoutFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^\ufeff?```\w* *$/gm, '') : text;
}
