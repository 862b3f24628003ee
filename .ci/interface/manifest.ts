import { readFileSync } from 'node:fs';

export interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  /** Of an attribute: the property that it sets. */
  fieldName?: string;
}

export type Element = Record<'attributes' | 'events' | 'slots' | 'cssParts' | 'cssProperties', Entry[]>;

/** What a custom elements manifest says of its one element. */
export function readElement(file: string): Element {
  const { modules } = JSON.parse(readFileSync(file, 'utf8')) as { modules: { declarations: Element[] }[] };
  return modules.flatMap(({ declarations }) => declarations).find((declared) => 'tagName' in declared)!;
}

/** In the spelling of `hooksInSource`. A part's description lists its states after "States:". */
export function hooksOf({ attributes, events, slots, cssParts, cssProperties }: Element): string[] {
  const named = (kind: string, entries: Entry[]) => entries.map(({ name }) => `${kind} ${name}`);
  const states = ({ name, description }: Entry) =>
    (description?.split('States:')[1]?.match(/[a-z-]+/g) ?? []).map((state) => `state ${state} of part ${name}`);
  return [
    ...named(
      'attribute',
      attributes.filter(({ fieldName }) => fieldName),
    ),
    ...named('event', events),
    ...named('slot', slots),
    ...named('part', cssParts),
    ...cssParts.flatMap(states),
    ...named('CSS property', cssProperties),
  ];
}

export function mismatches(documented: readonly string[], used: readonly string[]): string[] {
  const faults = [...new Set([...documented, ...used])].flatMap((hook) => {
    if (!documented.includes(hook)) return `The ${hook} is used but not documented.`;
    if (!used.includes(hook)) return `The ${hook} is documented but not used.`;
    return documented.indexOf(hook) === documented.lastIndexOf(hook) ? [] : `The ${hook} is documented twice.`;
  });
  return faults.sort();
}
