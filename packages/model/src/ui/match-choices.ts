import { choiceLabel } from '../language/labels.js';
import type { Language } from '../language/language.js';
import type { Choice } from '../schema/choices.js';

/** Letters that people type without their stroke or as two, and that Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" };

/** A text without its case and accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g, '')
    .replace(/[ßæœøłđıς’]/g, (letter) => PLAIN[letter]!)
    .replace(/\s+/g, ' ')
    .trim();
}

type Spellings = readonly [label: string, value: string];

const folded = new WeakMap<Choice, readonly [Language, Spellings]>();

function spellingsOf(language: Language, choice: Choice): Spellings {
  if (folded.get(choice)?.[0] !== language) {
    const value = typeof choice.value === 'object' ? '' : fold(String(choice.value));
    folded.set(choice, [language, [fold(choiceLabel(language, choice).text), value]]);
  }
  return folded.get(choice)![1];
}

/** The choices that have every word of the query: whole matches first, then those that start with it. */
export function matchChoices(language: Language, choices: readonly Choice[], query: string): readonly Choice[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const words = wanted.split(' ');
  const ranks: Choice[][] = [[], [], [], []];
  for (const choice of choices) {
    const [label, value] = spellingsOf(language, choice);
    const rank = label === wanted ? 0 : value === wanted ? 1 : label.startsWith(wanted) ? 2 : 3;
    if (rank < 3 || words.every((word) => label.includes(word) || value.includes(word))) ranks[rank]!.push(choice);
  }
  return ranks.flat();
}

/** The choice that a text spells out in full, by its label or else by its value. */
export function namedChoice(language: Language, choices: readonly Choice[], text: string): Choice | undefined {
  const wanted = fold(text);
  const named = choices.filter((choice) => !choice.disabled && spellingsOf(language, choice).includes(wanted));
  return (
    named.find((choice) => choiceLabel(language, choice).text === text.trim()) ??
    named.find((choice) => spellingsOf(language, choice)[0] === wanted) ??
    named[0]
  );
}
