import type { Json } from 'schema-form';
import { isScalar, parseAllDocuments, visit } from 'yaml';
import { TextError } from './text-error.js';

/**
 * Reads one YAML document that JSON can hold. A text with no value gives `undefined`.
 * @throws TextError
 */
export function parseYaml(text: string): Json | undefined {
  const fail = (reason: string, offset = 0): never => {
    throw new TextError(reason, text, offset);
  };
  // YAML takes these for part of a key, which would silently change the structure.
  const falseSpace = /^([ -]*(?:[\w$]+:)?)\u00a0/m.exec(text);
  if (falseSpace)
    fail(
      'This is a no-break space, as copied from a web page. Use a plain space.',
      falseSpace.index + falseSpace[1]!.length,
    );
  // Without the tags of YAML 1.1, a date stays the text that was written.
  const all = parseAllDocuments(text, { schema: 'core', resolveKnownTags: false, merge: true, prettyErrors: false });
  for (const { errors, warnings } of all) {
    const fault = errors[0] ?? warnings.find(({ message }) => message.startsWith('Unresolved tag: !'));
    if (fault) fail(`${fault.message}.`, fault.pos[0]);
  }
  const [document, second] = all.filter(({ contents }) => contents && !(isScalar(contents) && !contents.source));
  if (second) fail('A second YAML document starts here. Keep one in each file.', second.range[0]);
  if (!document) return undefined;
  visit(document, {
    Scalar(_, { value, source, range }) {
      if (typeof value === 'number' && !Number.isFinite(value)) fail(`JSON has no number ${source}.`, range?.[0]);
    },
    Alias(_, alias, path) {
      const target = alias.resolve(document);
      if (!target) fail(`There is no anchor &${alias.source} before this.`, alias.range?.[0]);
      else if (path.includes(target)) fail('This alias is inside what it refers to.', alias.range?.[0]);
    },
  });
  return document.toJS() as Json;
}
