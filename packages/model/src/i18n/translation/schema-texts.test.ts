import { describe, expect, test, vi } from 'vitest';
import { Form } from '../../core.js';
import { translatedForm } from '../../testing/translated-form.js';

const formOf = (town, tag, root = {}, options = {}) => translatedForm({ properties: { town }, ...root }, tag, options);
const label = async (town, tag, root?, options?) => {
  const form = await formOf({ type: 'string', ...town }, tag, root, options);
  return form.field('/town').texts.label;
};
const choices = async (town, tag, options?) => {
  const form = await formOf(town, tag, {}, options);
  return form.field('/town').choices.map((choice) => choice.label);
};

describe('spellings', () => {
  const root = {
    texts: { town: { en: 'Town', DE: 'Stadt' }, en: { town: 'Town' }, De: { town: 'Stadt' } },
    'localization-strings': { en: { t: { title: 'Town' }, s: 'Town' }, dE: { t: { title: 'Stadt' }, s: 'Stadt' } },
  };

  test.each([
    { title: { en: 'Town', DE: 'Stadt' } },
    { title: 'Town', 'title*': { de: 'Stadt' } },
    { title: 'Town', 'title@DE': 'Stadt' },
    { title: 'Town', translations: { title: { de: 'Stadt' } } },
    { localeKey: 't' },
    { localeKey: 's' },
    { title: { $ref: '#/texts/town' } },
    { title: { $ref: '#/texts/~$locale~/town' } },
    { title: { en: 'Town', de: { $ref: '#/texts/De/town' } } },
  ])('%j', async (town) => {
    expect(await label(town, 'de-at', root)).toEqual({ text: 'Stadt' });
    expect(await label(town, 'en-GB', root)).toEqual({ text: 'Town' });
    expect(await label(town, 'fr', root)).toEqual({ text: 'Town', lang: town.title === 'Town' ? undefined : 'en' });
  });

  test('the closest language wins across spellings, then the plain text, then any', async () => {
    const town = { title: 'Plain', 'title*': { de: 'de', 'zh-Hant': 'Hant', zh: 'zh' }, 'title@de_AT': 'de-AT' };
    const texts = await Promise.all(
      ['de-AT-u-nu-latn', 'de-CH', 'zh-TW', 'zh-CN', 'it'].map(async (tag) => (await label(town, tag)).text),
    );
    expect(texts).toEqual(['de-AT', 'de', 'Hant', 'zh', 'Plain']);
    expect(await label({ title: { fr: 'fr', en: 'en', 'pt-BR': 'pt' } }, 'pt-PT')).toEqual({
      text: 'pt',
      lang: 'pt-BR',
    });
    expect(await label({ title: { de: ' ', fr: 'Ville' } }, 'de')).toEqual({ text: 'Ville', lang: 'fr' });
  });

  test.each([
    { title: { type: 'string', foo: 'bar' } },
    { title: { de: 5, en: null } },
    { title: ['Stadt'], 'title*': 'Stadt', 'title@de': {} },
    { translations: 'Stadt' },
    { translations: { title: ['Stadt'] } },
    { localeKey: 'constructor' },
    { localeKey: 7 },
    { title: { $ref: '#/nowhere' } },
    { title: { $ref: '#/properties/town/title' } },
    { title: { $ref: '#/properties/town/title/de' } },
    { title: { $ref: 'missing.json#/a' } },
  ])('%j is ignored', async (town) => {
    expect(await label(town, 'de', root)).toEqual({ text: 'Town' });
  });

  test('a description, and a text for which there is no schema', async () => {
    const form = await formOf({ type: 'string', description: 'Where', 'description@de': 'Wo' }, 'de');
    expect(form.field('/town').texts.description).toEqual({ text: 'Wo' });
    expect(form.i18n.freeText({ en: 'Help' })).toEqual({ text: 'Help', lang: 'en' });
  });

  test.each([
    {
      oneOf: [
        { const: 1, title: { de: 'Rot' } },
        { const: 2, description: 'Blue', 'description@de': 'Blau' },
      ],
    },
    { enum: [1, 2], enumNames: [{ de: 'Rot' }, 'Blau'] },
    { enum: [1, 2], enumNames: ['Red', 'Blau'], 'enumNames@de': ['Rot'] },
    { enum: [1, 2], enumDescriptions: ['Red', 'Blue'], translations: { enumDescriptions: { de: ['Rot', 'Blau'] } } },
    {
      choices: [
        [1, { de: 'Rot' }],
        [2, { de: 'Blau' }],
      ],
    },
    { type: 'integer', flags: { Red: 1, Blau: 2 }, 'flags*': { de: { Red: 'Rot' } } },
  ])('the choices of %j', async (town) => {
    expect(await choices(town, 'de')).toEqual(['Rot', 'Blau']);
  });
});

describe('files', () => {
  const table = { 'localization-strings': { en: { $ref: 'en.json' }, de: { $ref: 'de.json' } } };

  test('only the file of the language is asked for, also while it is on its way', async () => {
    const asked = new Set();
    let arrive;
    const file = new Promise((resolve) => (arrive = resolve));
    const loadSchema = (uri) => asked.add(uri) && file;
    const form = new Form({ schema: { properties: { town: { localeKey: 't' } }, ...table }, lang: 'de', loadSchema });
    await vi.waitFor(() => expect(asked.size).toBeGreaterThan(0));
    await vi.dynamicImportSettled();
    expect([...asked]).toEqual(['de.json']);
    arrive({ t: { title: 'Stadt' } });
    await form.ready;
    expect([form.field('/town').label, [...asked]]).toEqual(['Stadt', ['de.json']]);
  });

  test('the table, a language or a text may be in another document', async () => {
    const schemas = {
      'all.json': { de: { $ref: 'de.json' } },
      'de.json': { t: { title: 'Stadt' } },
      'en.json': { t: { title: 'City' } },
    };
    const whole = { 'localization-strings': { $ref: 'all.json' } };
    const byLanguage = { title: { $ref: '~$locale~.json#/t/title' } };
    expect(await label({ localeKey: 't' }, 'de', whole, { schemas })).toEqual({ text: 'Stadt' });
    expect(await label({ localeKey: 't' }, 'fr', table, { schemas })).toEqual({ text: 'City', lang: 'en' });
    expect(await label(byLanguage, 'de-AT', {}, { schemas })).toEqual({ text: 'Stadt' });
    expect(await label(byLanguage, 'fr', {}, { schemas })).toEqual({ text: 'City', lang: 'en' });
  });
});

describe('the host', () => {
  const town = { title: 'Town', 'title@de': 'Stadt' };

  test.each([
    '/properties/town/title',
    '#/properties/town/title',
    'https://example.com/a#/properties/town/title',
    'Town',
  ])('a catalogue with the key %s wins over the schema, and titles a property that has no title', async (key) => {
    const options = { translations: { DE: { [key]: 'Ort' }, fr: null } };
    const root = { $id: 'https://example.com/a' };
    expect(await label(town, 'de-AT', root, options)).toEqual({ text: 'Ort' });
    expect(await label({}, 'de', root, options)).toEqual({ text: 'Ort' });
    expect(await label(town, 'fr', root, options)).toEqual({ text: 'Town' });
  });

  test('a bare pointer is into the root document alone', async () => {
    const schemas = { 'town.json': { title: 'Town' } };
    const of = async (de) => (await label({ $ref: 'town.json' }, 'de', {}, { schemas, translations: { de } })).text;
    expect([await of({ '/title': 'Ort' }), await of({ 'town.json#/title': 'Ort' })]).toEqual(['Town', 'Ort']);
  });

  test('a catalogue names flags and bare values', async () => {
    const translations = { de: { red: 'Rot', '/properties/town/flags/Blue': 'Blau' } };
    expect(await choices({ enum: ['red', 'x'] }, 'de', { translations })).toEqual(['Rot', 'x']);
    expect(await choices({ type: 'integer', flags: { red: 1, Blue: 2 } }, 'de', { translations })).toEqual([
      'Rot',
      'Blau',
    ]);
  });

  test('the translator comes first, and may pass or fail', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const of = async (translator) =>
      (await label(town, 'de', {}, { translator, translations: { de: { Town: 'Ort' } } })).text;
    expect(await of((text, { language, key }) => `${text} ${language} ${key}`)).toBe('Town de /properties/town/title');
    for (const translator of [() => undefined, (text) => text, () => ({}), () => JSON.parse('{')]) {
      expect(await of(translator)).toBe('Ort');
    }
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});
