import { parseArgs } from 'node:util';
import { WORKLOADS } from './workloads.js';

const CHOICES = {
  parts: ['forms', 'start', 'leak', 'scaling', 'growth', 'heap', 'real', 'validator', 'limits', 'document', 'server'],
  workloads: Object.keys(WORKLOADS) as (keyof typeof WORKLOADS)[],
  contenders: ['plain', 'skipping', 'ours', 'react', 'themed', 'rjsf', 'jsonforms'],
};

const USAGE = `npm run bench -- [options]
${Object.entries(CHOICES)
  .map(([name, all]) => `  --${name} ${all.join()}`)
  .join('\n')}
  --repetitions 5    fresh pages for each figure; RJSF and JSON Forms get one
  --keys 10          key presses on each page; those two get at most three
  --seconds 180      the most that one page may take
  --package FILE     the JSON Schema of package.json, without which the part "document" is left out
  --compose FILE     the JSON Schema of Compose files, for the part "heap"
  --store FOLDER     a copy of SchemaStore, for the part "real"
  --profile FOLDER   only write CPU profiles of ours, react and themed there, and print their top self times`;

/** Ends the process with the usage when the command line is wrong. */
export function readOptions() {
  if (process.argv.includes('--help')) {
    console.log(USAGE);
    process.exit();
  }
  try {
    const text = { type: 'string' } as const;
    const { values } = parseArgs({
      options: {
        parts: text,
        workloads: text,
        contenders: text,
        repetitions: text,
        keys: text,
        seconds: text,
        package: text,
        compose: text,
        store: text,
        profile: text,
      },
    });
    const some = <K extends keyof typeof CHOICES>(name: K) => {
      const all: string[] = CHOICES[name];
      const chosen = values[name]?.split(',') ?? all;
      const unknown = chosen.find((item) => !all.includes(item));
      if (unknown !== undefined) throw new Error(`--${name} has no "${unknown}"`);
      return all.filter((item) => chosen.includes(item)) as (typeof CHOICES)[K];
    };
    const count = (name: 'repetitions' | 'keys' | 'seconds', fallback: number) => {
      if (!/^[1-9]\d*$/.test(values[name] ?? '1')) throw new Error(`--${name} takes a whole number above 0`);
      return Number(values[name] ?? fallback);
    };
    return {
      parts: some('parts'),
      workloads: some('workloads'),
      contenders: some('contenders'),
      repetitions: count('repetitions', 5),
      keys: count('keys', 10),
      seconds: count('seconds', 180),
      packageSchema: values.package,
      composeSchema: values.compose,
      storeFolder: values.store,
      profile: values.profile,
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}
