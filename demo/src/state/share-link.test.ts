import { expect, test } from 'vitest';
import { EMPTY_DRAFT } from './documents.js';
import { fromFragment, toFragment } from './share-link.js';

const DRAFT = { ...EMPTY_DRAFT, schema: '{ "title": "مدينة 🏙", // half-typed', lang: 'ar' };

test('a link gives back each text as it was typed, also from the end of a sentence', async () => {
  expect(await fromFragment(`${await toFragment(DRAFT)}).`)).toEqual(DRAFT);
});

test('another fragment is no link', async () => {
  expect(await fromFragment('#value')).toBeUndefined();
});

test('a damaged, newer or huge link is refused with its cause', async () => {
  const fragment = await toFragment(DRAFT);
  for (const damaged of [fragment.slice(0, -8), '#v1=', await toFragment({ schema: 1 }), await toFragment(null)]) {
    await expect(fromFragment(damaged)).rejects.toThrow('This link is damaged');
  }
  await expect(fromFragment(fragment.replace('v2', 'v3'))).rejects.toThrow('newer playground: it has format 3');
  await expect(fromFragment(await toFragment({ schema: ' '.repeat(31e6) }))).rejects.toThrow('more than 30 MB');
});

test('a link holds nothing that was taken out of the opened file', async () => {
  const draft = { ...DRAFT, fileName: 'a.yaml', original: 'token: secret', value: 'token: ""' };
  expect(await fromFragment(await toFragment(draft))).toEqual({ ...draft, original: draft.value });
});
