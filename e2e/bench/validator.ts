import { Ajv2020 } from 'ajv/dist/2020.js';
import { compileNodes, EXTRAS, Evaluator, type Json, type JsonObject } from '../../packages/validator/src/index.js';
import { median } from './report.js';
import type { Workload } from './workloads.js';

/** Each compiles a schema to a function that gives the verdict. Ours keeps its cache between calls, as in a form. */
export const VALIDATORS: Record<string, (schema: JsonObject) => (value: Json) => boolean> = {
  ours(schema) {
    const { root } = compileNodes(schema, { extras: EXTRAS });
    const evaluator = new Evaluator();
    return (value) => evaluator.evaluateRoot(root, value).valid;
  },
  ajv: (schema) => new Ajv2020({ allErrors: true, strict: false }).compile(schema),
};

/** A copy that shares all but the path to the edit. */
function edited(value: Json, [key, ...rest]: string[], text: string): Json {
  if (key === undefined) return text;
  const copy = Array.isArray(value) ? [...value] : { ...(value as JsonObject) };
  return Object.assign(copy, { [key]: edited((value as JsonObject)[key]!, rest, text) });
}

function time(act: () => unknown): number {
  const start = process.cpuUsage();
  if (!act()) throw new Error('A valid value was refused');
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The median milliseconds of CPU time to compile, to validate first, and to validate after one edit. */
export function timeValidator(name: string, { schema, value, typed }: Workload, repetitions: number): number[] {
  const edits = Array.from({ length: 21 }, (_, index) => edited(value, typed.split('/').slice(1), `v${index + 2}`));
  const runs = Array.from({ length: repetitions }, () => {
    let validate: (value: Json) => boolean;
    return [
      time(() => (validate = VALIDATORS[name]!(schema))),
      time(() => validate(value)),
      median(edits.map((edit) => time(() => validate(edit)))),
    ];
  });
  return [0, 1, 2].map((column) => median(runs.map((run) => run[column]!)));
}
