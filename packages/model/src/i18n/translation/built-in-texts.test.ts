import { expect, test } from 'vitest';
import { Language } from '../language.js';
import { str } from '../str.js';
import { BUILT_IN_TEXTS, spell } from './built-in-texts.js';
import { isRightToLeft } from './tags.js';
import { TranslatedLanguage } from './translated-language.js';

const speaking = async (tag, messages?) =>
  new TranslatedLanguage(tag, { ...(await BUILT_IN_TEXTS.get(tag.slice(0, 2))?.()), messages });
const minLength = ({ msg }, limit) =>
  msg(str`Enter at least ${limit} {one:character|other:characters}`, { id: 'minLength' });
const remove = ({ msg }, name) => msg(str`Remove ${name}`, { id: 'remove' });

test('plurals follow the language', async () => {
  expect([1, 2].map((limit) => minLength(new Language(), limit))).toEqual([
    'Enter at least 1 character',
    'Enter at least 2 characters',
  ]);
  const arabic = await speaking('ar-u-nu-latn');
  const forms = [1, 2, 3, 11, 100].map((limit) => minLength(arabic, limit).split(' ').slice(1, -2).join(' '));
  expect(forms).toEqual(['حرفًا واحدًا', 'حرفين', '3 أحرف', '11 حرفًا', '100 حرف']);
});

test('each Arabic plural has all six forms', async () => {
  const { templates } = await BUILT_IN_TEXTS.get('ar')();
  const plurals = Object.values(templates)
    .map((template) => spell(template))
    .filter((text) => text.includes('other:'));
  expect(plurals.length).toBeGreaterThan(0);
  for (const text of plurals) expect(text).toMatch(/\{zero:.*\|one:.*\|two:.*\|few:.*\|many:.*\|other:/);
});

test('a language that is not built in gets marked English, with its own numbers', async () => {
  const russian = await speaking('ru');
  expect(russian.mark(minLength(russian, 100_001))).toEqual({
    text: 'Enter at least 100\u00a0001 characters',
    lang: 'en',
  });
  expect(russian.list(['a', 'b'], 'disjunction')).toBe('a or b');
  expect((await speaking('de')).list(['a', 'b'], 'disjunction')).toBe('a oder b');
});

test('`messages` replaces texts and adds a language', async () => {
  const messages = {
    PL: { minLength: '{0} {one:znak|few:znaki|other:znaków}', remove: 7 },
    de: { remove: 'Weg mit {0}' },
    en: { remove: 'Drop {0}' },
    fr: null,
  };
  const [polish, german, french] = await Promise.all(['pl', 'de-CH', 'fr'].map((tag) => speaking(tag, messages)));
  expect([1, 3, 5].map((limit) => polish.mark(minLength(polish, limit)))).toEqual([
    { text: '1 znak' },
    { text: '3 znaki' },
    { text: '5 znaków' },
  ]);
  expect(polish.mark(remove(polish, '{0}'))).toEqual({ text: 'Drop {0}', lang: 'en' });
  expect([remove(german, 'A'), minLength(german, 3), remove(french, 'A')]).toEqual([
    'Weg mit A',
    'Geben Sie mindestens 3 Zeichen ein',
    'Supprimer A',
  ]);
});

test('a value is isolated only where it runs against its sentence', async () => {
  const [arabic, german] = await Promise.all(['ar', 'de'].map((tag) => speaking(tag)));
  expect([remove(arabic, 'C++'), remove(arabic, 'اسم')]).toEqual(['حذف \u2068C++\u2069', 'حذف اسم']);
  expect([remove(german, 'C++'), remove(german, 'اسم')]).toEqual(['C++ entfernen', '\u2068اسم\u2069 entfernen']);
});

test('the script decides the direction', () => {
  expect(['ar', 'he', 'fa-IR', 'ur', 'az-Arab', 'ar-Latn', 'az', 'xx'].filter(isRightToLeft)).toEqual([
    'ar',
    'he',
    'fa-IR',
    'ur',
    'az-Arab',
  ]);
});
