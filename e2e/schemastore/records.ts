// Tries the properties of records on real schemas and documents, on the core.
import fc from 'fast-check';
import { PreparedSchema } from 'schema-form/core';
import { RECORD_PROPERTIES, type Trial } from '../../packages/model/src/testing/record-properties.js';
import { schemasIn } from './documents.js';

const STEPS = fc.array(fc.tuple(fc.nat(8), fc.nat(1000), fc.nat(1000)), { minLength: 16, maxLength: 16 });

const [folder, ...only] = process.argv.slice(2);
if (!folder) {
  console.error(
    'Usage: npm run schemastore:records -- <folder with NAME/schema.json, NAME/valid, NAME/invalid> [NAME…]',
  );
  process.exit(2);
}

// A save that fails on purpose warns.
console.warn = () => {};
const counts = Object.entries(RECORD_PROPERTIES).map(([name, holds]) => ({ name, holds, tried: 0, failed: 0 }));
for (const { schema: text, documents } of schemasIn(folder, only)) {
  const schema = new PreparedSchema(JSON.parse(text) as object);
  for (const { path, text } of documents) {
    const [steps] = fc.sample(STEPS, { numRuns: 1, seed: text.length });
    for (const mode of ['form', 'document'] as const) {
      for (const count of counts) {
        const trial: Trial = { schema, record: JSON.parse(text), steps: steps!, mode };
        const isTried = await count.holds(trial).catch((error: Error) => {
          console.log(`FAIL ${path}, ${mode} mode: ${count.name}\n${error.message.slice(0, 1000)}`);
          return ++count.failed;
        });
        if (isTried) count.tried++;
      }
    }
  }
}
for (const { name, tried, failed } of counts) console.log(`${tried - failed} of ${tried}: ${name}`);
process.exitCode = counts.every(({ tried, failed }) => tried > 0 && failed === 0) ? 0 : 1;
