// Reads every YAML and JSON file below a folder, writes it back unchanged, after seeded random edits and after runs of
// edits in a form, and prints what goes wrong.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { JsonPatch } from 'schema-form/core';
import { parseText, TextError, type TextFile } from '../../packages/text/src/index.js';
import { checkEdit, checkPatch, checkRoundTrip } from './checks.js';
import { editInForm, withTags } from './form-run.js';
import { changedMeanings, meaningsToPython } from './meanings.js';
import { EDITS, randomEdit, seeded } from './random-edit.js';
import { findPython } from './readers/ask.js';

const STEPS_IN_A_RUN = 8;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    edits: { type: 'string', default: '35' },
    runs: { type: 'string', default: '2' },
    skip: { type: 'string' },
  },
});
const [folder] = positionals;
const [seed, edits, runs] = [Number(values.seed), Number(values.edits), Number(values.runs)];
if (!folder || !existsSync(folder) || ![seed, edits, runs].every(Number.isInteger)) {
  console.error('Usage: npm run text-files -- <folder> [--seed 1] [--edits 35] [--runs 2] [--skip <file name>]');
  process.exit(2);
}

const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(ya?ml|jsonc?)$/.test(name) && basename(name) !== values.skip)
  .sort();
const counts = { refused: 0, unchanged: 0, edits: 0, editsPassed: 0, runs: 0, runsPassed: 0 };
const yamlRuns: { name: string; text: string; patch: JsonPatch; written: string }[] = [];

function passes(name: string, check: () => string[]): number {
  let faults: string[];
  try {
    faults = check();
  } catch (error) {
    faults = [String(error)];
  }
  for (const fault of faults) console.log(`FAIL ${name}: ${fault}`);
  return Number(faults.length === 0);
}

for (const [index, name] of names.entries()) {
  const text = readFileSync(join(folder, name), 'utf8');
  let file: TextFile;
  try {
    file = parseText(text, { format: /\.ya?ml$/.test(name) ? 'yaml' : 'json' });
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    console.log(`REFUSED ${name}: ${error.message}`);
    counts.refused++;
    continue;
  }
  counts.unchanged += passes(name, () => checkRoundTrip(text, file));
  const random = seeded(seed * names.length + index);
  for (let count = 0; count < edits; count++) {
    const edit = randomEdit(random, file.value, EDITS[count % EDITS.length]!);
    if (!edit) continue;
    // A copy has none of the objects that were read, as when a value has been through JSON.
    const value = random(2) ? edit.value : structuredClone(edit.value);
    counts.edits++;
    counts.editsPassed += passes(`${name}, ${edit.kind} at /${edit.path.join('/')}`, () =>
      checkEdit(text, file, edit, file.write(value)),
    );
  }
  for (let count = 0; count < runs; count++) {
    const { format } = file;
    const opened = format === 'yaml' && count % 2 ? withTags(text) : text;
    const { value: before, write } = parseText(opened, { format });
    const { value, patch } = await editInForm(before, random, STEPS_IN_A_RUN);
    const run = `${name}, run ${count}`;
    counts.runs++;
    counts.runsPassed += passes(run, () => {
      const written = write(value, patch);
      if (format === 'yaml') yamlRuns.push({ name: run, text: opened, patch, written });
      return checkPatch(opened, format, value, patch, written);
    });
  }
}

/** Whether all that was not edited means the same to PyYAML, in the files that it reads. */
function askPyYaml(): boolean {
  const python = findPython();
  if (!python) {
    console.log('PyYAML is not installed, so it was not asked');
    return true;
  }
  const texts = [...new Set(yamlRuns.flatMap(({ text, written }) => [text, written]))];
  const meanings = new Map(meaningsToPython(python, texts).map((meaning, index) => [texts[index], meaning]));
  const asked = yamlRuns.filter(({ text }) => meanings.get(text));
  const same = asked.filter(({ name, text, patch, written }) => {
    const after = meanings.get(written);
    return passes(`${name}, in PyYAML`, () =>
      after ? changedMeanings(meanings.get(text)!, patch, after) : ['is refused'],
    );
  });
  console.log(`${same.length} of ${asked.length} runs leave all else the same to PyYAML`);
  return same.length === asked.length;
}

const read = names.length - counts.refused;
console.log(`${names.length} files, ${counts.refused} refused; ${counts.unchanged} of ${read} come back byte for byte`);
console.log(`${counts.editsPassed} of ${counts.edits} edits pass (seed ${seed})`);
console.log(`${counts.runsPassed} of ${counts.runs} runs of ${STEPS_IN_A_RUN} edits in a form pass`);
const allPass = counts.unchanged === read && counts.editsPassed === counts.edits && counts.runsPassed === counts.runs;
const isSameToPyYaml = !yamlRuns.length || askPyYaml();
process.exit(read > 0 && allPass && isSameToPyYaml ? 0 : 1);
