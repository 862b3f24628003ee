// Asks the real readers about the scalars and files in answers.json, and writes their answers back. To ask about more,
// add them there with `{}`. On Debian:
//   apt-get install python3-yaml ruby golang-go golang-gopkg-yaml.v2-dev golang-gopkg-yaml.v3-dev golang-k8s-sigs-yaml-dev
//   npx tsx e2e/text-files/readers/record.ts && npm run format
import { readFileSync, writeFileSync } from 'node:fs';
import { equal, member, type Json } from '#validator';
import { askAll, type Answer } from './ask.js';

const path = new URL('answers.json', import.meta.url);
const old = JSON.parse(readFileSync(path, 'utf8')) as Record<'scalars' | 'files', object>;
const [scalars, files] = [Object.keys(old.scalars), Object.keys(old.files)];
const readers = Object.entries(askAll([...scalars.map((text) => `key: ${text}\n`), ...files]));

/** The answers to one question, each under the names of the readers that gave it. */
function grouped(index: number, read: (answer: Answer) => Json | undefined): Record<string, Json> {
  const groups: { names: string[]; answer: Json }[] = [];
  for (const [name, { answers }] of readers) {
    const answer = read(answers[index]!);
    const group = groups.find((each) => equal(each.answer, answer));
    if (group) group.names.push(name);
    else if (answer !== undefined) groups.push({ names: [name], answer });
  }
  return Object.fromEntries(
    groups.map(({ names, answer }) => [names.length === readers.length ? 'all' : names.join(', '), answer]),
  );
}

/** Nothing if the scalar was read as its text. */
const misreading = (text: string) => (answer: Answer) => {
  const value = answer === 'error' ? answer : member(answer[0], 'key');
  return value === text ? undefined : typeof value === 'string' ? value.replace(/^<(.*?)>.*/, '$1') : value;
};

const section = (texts: string[], answersTo: (text: string, index: number) => Json) =>
  `{\n${texts.map((text, index) => `${JSON.stringify(text)}: ${JSON.stringify(answersTo(text, index))}`).join(',\n')}\n}`;

writeFileSync(
  path,
  `{
"versions": ${JSON.stringify(Object.fromEntries(readers.map(([name, { version }]) => [name, version])))},
"scalars": ${section(scalars, (text, index) => grouped(index, misreading(text)))},
"files": ${section(files, (_, index) => grouped(scalars.length + index, (answer) => answer))}
}\n`,
);
