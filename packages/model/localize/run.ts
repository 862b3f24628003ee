import { writeFile } from 'node:fs/promises';
import { generate } from './generate.js';

const { files, missing } = await generate();
for (const [path, content] of files) await writeFile(path, content);
if (missing.length > 0) {
  console.error(`Add a <target> for each of these in packages/model/localize/xliff:\n${missing.join('\n')}`);
  process.exitCode = 1;
}
