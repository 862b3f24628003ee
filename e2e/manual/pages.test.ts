import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FORM_LIMITS } from '../../packages/model/src/common/limits.js';
import { LIMITS } from '../../packages/validator/src/limits.js';
import { DOCS, pageNames, readPage } from './pages.js';

const README = '../README.md';
const pages = [README, ...pageNames()];
const linksIn = (text) => [...text.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => link);

test.each(pages)('the links of %s lead somewhere', (name) => {
  const broken = linksIn(readPage(name).prose).filter((link) => {
    const url = new URL(link, new URL(name, DOCS));
    if (url.protocol !== 'file:') return false;
    return !existsSync(url) || (url.hash && !readPage(url.href).anchors.includes(url.hash.slice(1)));
  });
  expect(broken).toEqual([]);
});

test('every page is in the table of contents, once', () => {
  const { prose } = readPage('README.md');
  expect(['README.md', ...linksIn(prose.slice(prose.indexOf('## ')))].sort()).toEqual(pageNames().sort());
});

test('every npm script that a page names exists', () => {
  const { scripts } = JSON.parse(readFileSync(new URL('../package.json', DOCS), 'utf8'));
  const named = pages.flatMap((name) => readFileSync(new URL(name, DOCS), 'utf8').match(/(?<=npm run )[\w:-]+/g) ?? []);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining([...new Set(named)]));
});

test('the limits are stated as they are enforced', () => {
  const { optionalFields, selectChoices, ...form } = FORM_LIMITS;
  const numbersIn = (name) => readPage(name).prose.replaceAll(',', '').match(/\d+/g).map(Number);
  expect(numbersIn('limits.md')).toEqual(expect.arrayContaining([...Object.values(LIMITS), ...Object.values(form)]));
  expect(numbersIn('controls.md')).toEqual(expect.arrayContaining([optionalFields, selectChoices]));
});
