import type { SchemaFormElement } from 'schema-form';
import type { JsonObject } from 'schema-form/validator';
import type { Trial } from './trial.js';
import { times, type Workload } from './workloads.js';

export const LARGE_MAP: Workload = {
  parts: [],
  schema: { type: 'object', additionalProperties: { type: 'string' } },
  value: Object.fromEntries(times(2000, (n) => [`key${n}`, 'text'])),
  controls: 4000,
  typed: '/key0',
};

/** The MB that some work leaves on the heap of a mounted form. */
async function growth(trial: Trial, work: () => Promise<unknown>): Promise<number> {
  await trial.mount();
  const before = await trial.memory();
  await work();
  await trial.page.evaluate(() => contender.settle());
  return (await trial.memory()).heap - before.heap;
}

/** Each is in another entry, and so a step of undo. */
export function heapAfterEdits(trial: Trial, count: number): Promise<number> {
  return growth(trial, () =>
    trial.page.evaluate(async (count) => {
      const root = document.querySelector('schema-form')!.shadowRoot!;
      for (let index = 0; index < count; index++) {
        root.querySelector<HTMLElement>(`[name="/key${index}"]`)!.focus();
        document.execCommand('insertText', false, 'x');
        await new Promise((resolve) => setTimeout(resolve));
      }
    }, count),
  );
}

/** Each schema differs from the one before, so that it is compiled. */
export function heapAfterSwaps(trial: Trial, count: number): Promise<number> {
  return growth(trial, () =>
    trial.page.evaluate(async (count) => {
      const form = document.querySelector<SchemaFormElement>('schema-form')!;
      for (let index = 0; index < count; index++) {
        form.schema = { ...structuredClone<JsonObject>(contender.workload.schema), title: `Version ${index}` };
        await form.ready;
      }
    }, count),
  );
}
