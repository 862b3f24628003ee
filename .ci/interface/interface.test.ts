import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { hooksInSource } from './hooks-in-source.js';
import { hooksOf, mismatches } from './manifest.js';
import { publicTypes } from './public-types.js';

const folder = `${realpathSync(mkdtempSync(`${tmpdir()}/interface-`))}/`;
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(folder + name, text);
  return folder + name;
}

test('hooks are found through variables, parameters and calls', () => {
  const source = `
    function marked(part, bad) { if (bad) part += ' invalid'; return part; }
    const button = (part) => html\`<button part=\${part}></button>\`;
    function emit(type) { return new CustomEvent(type, { composed: true }); }
    const state = open ? ' current' : '';
    button('add'); emit('sf-done'); inner.dispatchEvent(new Event('beforematch'));
    box.setAttribute('part', marked('control')); panel.part.add('panel');
    html\`<slot name="actions"></slot><b part="tab\${state}"></b><i part="help"></i>\`;
    css\`a { color: var(--sf-link) }\`;`;
  expect(hooksInSource([write('source.ts', source)]).sort()).toEqual([
    'CSS property --sf-link',
    'event sf-done',
    ...['add', 'control', 'help', 'panel', 'tab'].map((name) => `part ${name}`),
    'slot actions',
    'state current of part tab',
    'state invalid of part control',
  ]);
});

test('an undocumented, a stale and a twice documented hook are faults', () => {
  const cssParts = [{ name: 'tab', description: 'A tab. States: `current`, `done`.' }, { name: 'a' }, { name: 'a' }];
  const documented = hooksOf({ attributes: [], events: [], slots: [], cssProperties: [], cssParts });
  expect(mismatches(documented, ['part tab', 'state current of part tab', 'part a', 'event sf-new'])).toEqual([
    'The event sf-new is used but not documented.',
    'The part a is documented twice.',
    'The state done of part tab is documented but not used.',
  ]);
});

test('a type that an export mentions is reported, and no other', () => {
  write('inner.d.ts', 'export interface Leak { next: Deep } interface Deep {} export interface Unused {}');
  write('index.d.ts', 'export declare function make(): import("./inner.js").Leak; export type Name = string;');
  const { entries, declarations } = publicTypes([['lib', `${folder}index.js`]], folder);
  expect(entries).toEqual([{ name: 'lib', values: ['make'], types: ['Name'] }]);
  expect(declarations.map((text) => /(?:interface|function|type) (\w+)/.exec(text)[1])).toEqual([
    'Deep',
    'Leak',
    'make',
    'Name',
  ]);
});
