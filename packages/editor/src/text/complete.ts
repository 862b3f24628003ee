import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { completionsAt, type Json } from '#model';
import { parseText } from '#text';
import { member, valueAt } from '#validator';
import type { TextSync } from '../sync/text-sync.js';
import type { LineBreaks } from './line-breaks.js';
import { placeInJson, placeInYaml } from './place-at.js';

/** With quotes where YAML needs them. */
const inYaml = (value: Json) => parseText('[0]', { format: 'yaml' }).write([value]).slice(1, -1);

/** The names and the choices that the schema has for the caret's place. */
export function complete(
  { file, link }: TextSync,
  lines: LineBreaks,
  { pos, explicit }: CompletionContext,
): CompletionResult | null {
  const isJson = file?.format === 'json';
  const place = (isJson ? placeInJson : placeInYaml)(lines.shown.slice(0, pos));
  // On an empty line, Enter must go on giving a new one.
  if (!place || !(place.word || explicit || (place.takesValue && !place.takesName && !isJson))) return null;
  const keys = [...(file?.documents[1] ? [file.documentAt(lines.inFile(pos))] : []), ...place.keys];
  const { names, values } = completionsAt(link.form, keys);
  const spell = isJson ? (value: Json) => JSON.stringify(value) : inYaml;
  const there = valueAt(file?.value, keys.map(String));
  const hasColon = /^[^\s:]*:/.test(lines.shown.slice(pos, pos + 200));
  const options: Completion[] = [
    ...(place.takesName ? names : [])
      .filter(({ name }) => member(there, name) === undefined)
      .map(({ name, description }) => ({
        label: spell(name),
        apply: spell(name) + (hasColon ? '' : ': '),
        info: description,
      })),
    ...(place.takesValue ? values : []).map((value) => ({ label: spell(value) })),
  ];
  // A choice that is typed in full needs no list, which would take the next Enter.
  if (options.some(({ label, apply }) => !apply && label === place.word)) return null;
  const closes = place.word.startsWith('"') && lines.shown[pos] === '"';
  return { from: pos - place.word.length, to: pos + Number(closes), options };
}
