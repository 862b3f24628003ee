// Tries every pattern in the JSON files of some folders: which stay on RegExp, and whether the others get an answer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleOf, EXTRAS, isObject, toRegExp } from '../../packages/validator/src/index.js';
import { parse } from '../../packages/validator/src/pattern/parse.js';
import { suitsEngine } from '../../packages/validator/src/pattern/bounded.js';
import { simulate } from '../../packages/validator/src/pattern/simulate.js';

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Usage: npx tsx e2e/conformance/patterns.ts <folder of schemas>...');
  process.exit(2);
}

const sources = new Set<string>();
for (const folder of folders) {
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!path.endsWith('.json')) continue;
    JSON.parse(readFileSync(join(folder, path), 'utf8'), (key, value: unknown) => {
      if (key === 'pattern' && typeof value === 'string') sources.add(value);
      if (key === 'patternProperties' && isObject(value)) for (const name of Object.keys(value)) sources.add(name);
      return value;
    });
  }
}

const patterns = [...sources].flatMap((source) => {
  const pattern = toRegExp(source, EXTRAS);
  return pattern ? [{ source, pattern, tree: parse(pattern.regexp), example: exampleOf(pattern.regexp) }] : [];
});
console.log(`${patterns.length} patterns, ${patterns.filter(({ example }) => example).length} with an example`);
for (const length of [30, 100, 10_000]) {
  const native = patterns.filter(({ tree }) => suitsEngine(tree, length));
  console.log(`On RegExp at ${length} characters: ${native.length}`);
}

let slowest = 0;
for (const { source, pattern, tree, example = 'a' } of patterns) {
  const fail = (reason: string) => {
    console.log(`${reason}: ${source}`);
    process.exitCode = 1;
  };
  for (const text of [example, example.slice(1), example.slice(0, -1), `${example}!`, example.toUpperCase()]) {
    if (!tree.references[0] && simulate(tree.root, [...text], () => {}) !== pattern.regexp.test(text)) fail('Differs');
  }
  for (const filler of ['a', '1', ' ', 'a.', 'a-', 'a/', example]) {
    const start = performance.now();
    if (pattern.test(`${example.slice(0, -1).padEnd(10_000, filler)}\n\0`) === undefined) fail('No answer');
    slowest = Math.max(slowest, performance.now() - start);
  }
}
console.log(`Slowest answer on 10,000 characters: ${Math.round(slowest)} ms`);
