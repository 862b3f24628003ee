import { transformWithOxc } from 'vite';
import { expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { SNIPPETS } from './snippets.js';

const INPUT = {
  schema: { title: '</script> `${x}`' },
  uiSchema: { 'ui:order': ['*'] },
  value: JSON.parse('{ "__proto__": 1 }'),
  lang: '"><b',
};

test('the code for React compiles, whatever the texts hold', async () => {
  const { code } = await transformWithOxc(SNIPPETS.React(INPUT), 'app.jsx');
  expect(code).toMatch(/\(SchemaForm, \{\s+lang: "b",\s+layout: "auto",\s+schema,\s+uiSchema,\s+value,/);
  expect(code).toContain('["__proto__"]: 1');
});

test('the code for Vue compiles, whatever the texts hold', () => {
  const { descriptor, errors } = parse(SNIPPETS.Vue(INPUT));
  expect(errors).toEqual([]);
  expect(compileScript(descriptor, { id: 'app', inlineTemplate: true }).content).toContain('"ui-schema": uiSchema');
});
