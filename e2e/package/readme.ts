import { readPage } from '../manual/pages.js';

/** The README's first code block in a language. */
export function readmeExample(language: string): string {
  const block = readPage('../README.md').blocks.find((block) => block.language === language);
  if (!block) throw new Error(`The README has no ${language} example`);
  return block.code;
}
