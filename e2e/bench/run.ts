// The benchmark: `npm run bench`. It fails when a form does not work or leaks, and never on a ratio.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../support/find-chromium.js';
import { packageWorkload } from './package-workload.js';
import { GROWTH } from './growth.js';
import { heapAfterEdits, heapAfterSwaps, LARGE_MAP } from './heap.js';
import { tryLimits } from './limits.js';
import { readOptions } from './options.js';
import { profile } from './profile.js';
import { composeWorkload, reportWorkload, SLOWEST, storeWorkload } from './real.js';
import { figure, median, table, withRatio } from './report.js';
import { servePages } from './serve-pages.js';
import { compareFirstPaints, compareRendering } from './server.js';
import { Trial } from './trial.js';
import { timeValidator, VALIDATORS } from './validator.js';
import { type Workload, WORKLOADS } from './workloads.js';

const {
  parts,
  workloads,
  contenders,
  repetitions,
  keys,
  seconds,
  packageSchema,
  composeSchema,
  storeFolder,
  profile: profileFolder,
} = readOptions();
/** They are slow, and their failures are results. */
const PEERS = ['rjsf', 'jsonforms'];
const profiled = contenders.filter((name) => ['ours', 'react', 'themed'].includes(name));
const others = profileFolder ? profiled : parts.includes('forms') ? contenders : [];
const site = await servePages([...new Set(['ours', 'limits', ...others])], !!profileFolder);
const browser = await chromium.launch({ executablePath: findChromium() });

function trial<T>(contender: string, workload: Workload, use: (trial: Trial) => Promise<T>): Promise<T> {
  return Trial.run(browser, `${site.url}/${contender}/`, workload, seconds, use);
}

type Figures = (number | undefined)[];

function columnMedians(runs: readonly Figures[]): number[] {
  return runs[0]!.map((_, column) => median(runs.map((run) => run[column] ?? NaN)));
}

/** The median of each of our figures over fresh pages. */
async function medians(workload: Workload, use: (trial: Trial) => Promise<Figures>): Promise<number[]> {
  const runs: Figures[] = [];
  while (runs.length < repetitions) runs.push(await trial('ours', workload, use));
  return columnMedians(runs);
}

/** The rest goes on after a failure. That of a peer is a result, and no fault of ours. */
function failure(contender: string, error: unknown): string {
  if (!PEERS.includes(contender) && contender !== 'ajv') process.exitCode = 1;
  return String(error).split('\n')[0]!;
}

async function compareForms(): Promise<void> {
  const title = 'Main-thread CPU time in ms, and the ratio to the hand-written form';
  const row = table(title, 'Workload', 'Contender', 'Mount', 'Keystroke', 'Toggle', 'JS heap, MB');
  for (const name of workloads) {
    const runs = new Map<string, Figures[] | string>(contenders.map((contender) => [contender, []]));
    // They take turns, so that a slow spell of the machine falls on all of them.
    for (let round = 0; round < repetitions; round++) {
      for (const [contender, done] of runs) {
        const isPeer = PEERS.includes(contender);
        if (typeof done === 'string' || (isPeer && round > 0)) continue;
        const presses = isPeer ? Math.min(keys, 3) : keys;
        await trial(contender, WORKLOADS[name](1), async (trial) => {
          done.push([
            await trial.mount(),
            await trial.type(presses),
            await trial.toggle(presses),
            (await trial.memory()).heap,
          ]);
        }).catch((error) => runs.set(contender, failure(contender, error)));
      }
    }
    let plain: number[] = [];
    for (const [contender, done] of runs) {
      const figures = typeof done === 'string' ? undefined : columnMedians(done);
      row(name, contender, ...(figures?.map((value, column) => withRatio(value, plain[column])) ?? [String(done)]));
      if (contender === 'plain' && figures) plain = figures.slice(0, 3);
    }
  }
}

async function watchStarts(): Promise<void> {
  const title = 'The start of ours, in ms on the clock. Only a task of 50 ms or more is seen';
  const row = table(title, 'Workload', 'First screen', 'First long task', 'Longest after it');
  for (const name of workloads) {
    await medians(WORKLOADS[name](1), ({ page }) => page.evaluate(() => contender.watchMount())).then(
      (times) => row(name, ...times.map((time) => figure(time || undefined) || 'none')),
      (error) => row(name, failure('ours', error)),
    );
  }
}

async function checkLeaks(): Promise<void> {
  const title = 'Left behind by 100 mounts of a tenth of each size, after 10 that fill the caches';
  const row = table(title, 'Workload', 'Forms', 'DOM nodes', 'Listeners', 'JS heap, kB');
  for (const name of workloads) {
    await trial('ours', WORKLOADS[name](0.1), async (trial) => {
      const cycle = async (count: number) => {
        const forms = await trial.page.evaluateHandle((count) => contender.cycle(count), count);
        await trial.page.evaluate(() => contender.settle());
        const memory = await trial.memory();
        return { ...memory, forms: await forms.evaluate((forms) => forms.filter((form) => form.deref()).length) };
      };
      const [before, after] = [await cycle(10), await cycle(100)];
      const left = (['forms', 'nodes', 'listeners'] as const).map((kind) => after[kind] - before[kind]);
      row(name, ...left.map(figure), figure((after.heap - before.heap) * 1000));
      if (left.some((count) => count > 0)) process.exitCode = 1;
    }).catch((error) => row(name, failure('ours', error)));
  }
}

async function checkScaling(): Promise<void> {
  const row = table(
    'Ours at ten times each size',
    'Workload',
    ...['Mount, ms', 'Heap added, MB', 'Keystroke, ms'].flatMap((name) => [name, 'Ten times']),
  );
  const measure = async (trial: Trial) => {
    const before = await trial.memory();
    return [await trial.mount(), (await trial.memory()).heap - before.heap, await trial.type(keys)];
  };
  for (const name of workloads) {
    try {
      const once = await medians(WORKLOADS[name](1), measure);
      const tenfold = await medians(WORKLOADS[name](10), measure);
      row(name, ...once.flatMap((value, column) => [figure(value), withRatio(tenfold[column], value)]));
    } catch (error) {
      row(name, failure('ours', error));
    }
  }
}

async function checkGrowth(): Promise<void> {
  const row = table('Ours with a heavier schema', 'Workloads', 'Mount, ms', 'Heavy', 'Keystroke, ms', 'Heavy');
  const measure = async (trial: Trial) => [await trial.mount(), await trial.type(keys)];
  for (const [name, make] of Object.entries(GROWTH)) {
    try {
      const [light, heavy] = make();
      const [few, many] = [await medians(light, measure), await medians(heavy, measure)];
      row(name, ...few.flatMap((value, column) => [figure(value), withRatio(many[column], value)]));
    } catch (error) {
      row(name, failure('ours', error));
    }
  }
}

async function checkHeap(): Promise<void> {
  const row = table('Ours in long use', 'After', 'Heap added, MB');
  row('600 edits in a map of 2,000 keys', figure(await trial('ours', LARGE_MAP, (it) => heapAfterEdits(it, 600))));
  if (!composeSchema) return;
  const swapped = await trial('ours', composeWorkload(composeSchema), (it) => heapAfterSwaps(it, 200));
  row('200 swaps of the Compose schema', figure(swapped));
}

async function timeRealSchemas(): Promise<void> {
  const row = table('Ours with real schemas', 'Document', 'Mount, ms', 'Controls');
  const stored = storeFolder ? SLOWEST.map((name) => [name, storeWorkload(storeFolder, name)] as const) : [];
  for (const [name, workload] of [...stored, ['A large report', reportWorkload()] as const]) {
    const figures = await medians(workload, async (it) => [
      await it.mount(),
      await it.page.evaluate(() => contender.controls()),
    ]);
    row(name, ...figures.map(figure));
  }
}

async function timeDocument(schemaFile: string): Promise<void> {
  const row = table('package.json in document mode, CPU time in ms', '100-field form', 'Open', 'First search');
  const [form] = await medians(WORKLOADS['fields-1000'](0.1), async (trial) => [await trial.mount()]);
  const times = await medians(packageWorkload(schemaFile), async (trial) => [
    await trial.mount(),
    await trial.search('license', '/license'),
  ]);
  row(figure(form), ...times.map((time) => withRatio(time, form)));
}

function compareValidators(): void {
  const row = table(
    'The validator alone in Node, CPU time in ms',
    'Workload',
    'Validator',
    'Compile',
    'First',
    'After an edit',
  );
  for (const name of workloads) {
    for (const validator of Object.keys(VALIDATORS)) {
      try {
        row(name, validator, ...timeValidator(validator, WORKLOADS[name](1), repetitions).map(figure));
      } catch (error) {
        row(name, validator, failure(validator, error));
      }
    }
  }
}

async function writeProfiles(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of workloads) {
    const workload = WORKLOADS[name](1);
    for (const contender of profiled) {
      await trial(contender, workload, async (trial) => {
        const file = (step: string) => join(folder, `${name}-${contender}-${step}.cpuprofile`);
        await profile(trial, file('mount'), () => trial.mount());
        await profile(trial, file('keys'), () => trial.type(keys));
        if (workload.toggled) await profile(trial, file('toggle'), () => trial.toggle(keys));
      });
    }
  }
}

try {
  if (profileFolder) await writeProfiles(profileFolder);
  else {
    if (parts.includes('forms')) await compareForms();
    if (parts.includes('start')) await watchStarts();
    if (parts.includes('leak')) await checkLeaks();
    if (parts.includes('scaling')) await checkScaling();
    if (parts.includes('growth')) await checkGrowth();
    if (parts.includes('heap')) await checkHeap();
    if (parts.includes('real')) await timeRealSchemas();
    if (parts.includes('validator')) compareValidators();
    if (parts.includes('document') && packageSchema) await timeDocument(packageSchema);
    if (parts.includes('server')) {
      await compareFirstPaints(browser, repetitions);
      compareRendering(repetitions);
    }
    if (parts.includes('limits') && !(await tryLimits(site))) process.exitCode = 1;
  }
} finally {
  await browser.close();
  site.stop();
}
