import { readPage } from '../manual/pages.js';

/** The README's first code block in a language. */
export function readmeExample(language: string): string {
  const block = readPage('../README.md').blocks.find((block) => block.language === language);
  if (!block) throw new Error(`The README has no ${language} example`);
  return block.code;
}

/** The code blocks of a page of the manual, by the file name in the comment on their first line. */
export function exampleFiles(page: string): [name: string, code: string][] {
  return readPage(page).blocks.map(({ id, code }) => {
    const name = /^(?:\/\/|<!--) ([\w-]+\.\w+)/.exec(code)?.[1];
    if (!name) throw new Error(`The example at ${id} does not start with its file name`);
    return [name, code];
  });
}
