import { errorAt } from '../source/text-error.js';
import { allNodes, type Entry, type Source, type TextFormat, type YamlVersion } from '../source/tree.js';
import { readJson } from './read-json.js';
import { readYaml } from './read-yaml.js';

export const MAY_BE_JSON = /^\s*(?:[[{]|\/[/*])/;
/** With such a start a mistake is reported as one in JSON, although YAML might read the text as something else. */
const MEANT_AS_JSON = /^[\s[]*(?:\{\s*"|(?:\{\s*)?\/[/*])/;

function linked(root: Entry): Entry {
  root.node.entry = root;
  for (const parent of allNodes(root.node)) {
    for (const entry of parent.entries) [entry.parent, entry.node.entry] = [parent, entry];
  }
  return root;
}

/** @param text Without a byte order mark, and with a final line break. */
export function readSource(text: string, format?: TextFormat, version?: YamlVersion): Source {
  const nul = text.indexOf('\0');
  if (nul >= 0)
    throw errorAt(text, nul, 'The file has a NUL character; it is binary, or UTF-16 that was read as UTF-8');
  if (text.startsWith('```')) throw errorAt(text, 0, 'The text starts with a Markdown code fence; remove it');
  if (format) {
    const read = format === 'json' ? { root: readJson(text) } : readYaml(text, version);
    return { text, format, ...read, root: linked(read.root) };
  }
  if (MAY_BE_JSON.test(text)) {
    try {
      return readSource(text, 'json');
    } catch (error) {
      if (MEANT_AS_JSON.test(text)) throw error;
    }
  }
  return readSource(text, 'yaml', version);
}
