import { fold } from '../i18n/fold.js';
import type { FieldChoice } from './field-types.js';

type Listed = Pick<FieldChoice, 'value' | 'label'> & { readonly disabled?: boolean };
type FoldedTexts = readonly [label: string, value: string];

/** Kept for each list, as folding thousands of labels on every key would show. */
const folded = new WeakMap<readonly Listed[], FoldedTexts[]>();

function foldedTexts(choices: readonly Listed[]): FoldedTexts[] {
  if (!folded.has(choices))
    folded.set(
      choices,
      choices.map(({ label, value }) => [fold(label), typeof value === 'object' ? '' : fold(String(value))]),
    );
  return folded.get(choices)!;
}

/** The choices that have every word of the query: whole matches first, then those that start with it. */
export function matchChoices<T extends Listed>(choices: readonly T[], query: string): readonly T[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const words = wanted.split(' ');
  const ranks: T[][] = [[], [], [], []];
  foldedTexts(choices).forEach(({ 0: label, 1: value }, index) => {
    const rank = label === wanted ? 0 : value === wanted ? 1 : label.startsWith(wanted) ? 2 : 3;
    if (rank < 3 || words.every((word) => label.includes(word) || value.includes(word)))
      ranks[rank]!.push(choices[index]!);
  });
  return ([] as T[]).concat(...ranks);
}

/** The choice that a text spells out in full, by its label or else by its value. */
export function namedChoice<T extends Listed>(choices: readonly T[], text: string): T | undefined {
  const wanted = fold(text);
  const texts = foldedTexts(choices);
  const named = choices.filter((choice, index) => !choice.disabled && texts[index]!.includes(wanted));
  return (
    named.find(({ label }) => label === text.trim()) ?? named.find(({ label }) => fold(label) === wanted) ?? named[0]
  );
}
