import type { Json } from 'schema-form';
import { parseJsonc } from '../text/parse-jsonc.js';
import { toText } from '../text/to-text.js';
import { decodeFile } from './decode-file.js';

const MOST_BYTES = 10_000_000;

export interface FileContent {
  json: Json;
  /** For an editor: JSON as it was written, with its comments, and YAML turned into JSON. */
  text: string;
}

/** Reads JSON or YAML as people save it. An error names the file, the cause and, where there is one, the place. */
export async function readFile(file: File): Promise<FileContent> {
  try {
    if (file.size > MOST_BYTES) throw new Error(`It is larger than ${MOST_BYTES / 1e6} MB.`);
    const { json, text } = await parse(file.name, withoutFence(decodeFile(new Uint8Array(await file.arrayBuffer()))));
    if (json === undefined) throw new Error('It is empty.');
    return { json, text };
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'It is nested too deeply.' : (cause as Error).message;
    throw new Error(`${file.name} could not be opened. ${reason}`, { cause });
  }
}

/** Text that was copied from a chat or a README often keeps its Markdown fence. Line numbers stay as they are. */
function withoutFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^```\w* *$/gm, '') : text;
}

async function parse(name: string, text: string): Promise<{ json: Json | undefined; text: string }> {
  if (/^\s*<(?!<)/.test(text)) throw new Error('It is an HTML or XML page, not JSON or YAML.');
  const isNamedYaml = /\.ya?ml$/i.test(name);
  try {
    if (!isNamedYaml) return { json: parseJsonc(text), text };
  } catch (error) {
    // YAML would read much broken JSON as something else, so it gets only what starts as YAML does.
    const start = text.split('\n').find((line) => !/^\s*(#|$)/.test(line)) ?? '';
    if (!/^\s*(---|%YAML|- |[^\s{[/][^{[]*:(\s|$))/.test(start) || /^\s*".*[,{]\s*$/.test(start)) throw error;
  }
  const json = (await import('../text/parse-yaml.js')).parseYaml(text);
  return { json, text: toText(json) };
}
