import { readFileSync } from 'node:fs';

/** The README's first code block in a language. */
export function readmeExample(language: string): string {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const code = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(readme)?.[1];
  if (!code) throw new Error(`The README has no ${language} example`);
  return code;
}
