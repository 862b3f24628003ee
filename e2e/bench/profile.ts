import { writeFileSync } from 'node:fs';
import { figure, table } from './report.js';
import type { Trial } from './trial.js';

/** Writes a CPU profile that Chromium's DevTools can open, and prints its largest self times. */
export async function profile({ session }: Trial, file: string, act: () => Promise<unknown>): Promise<void> {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await act();
  const { profile } = await session.send('Profiler.stop');
  writeFileSync(file, JSON.stringify(profile));

  // Samples are counted, not their intervals, which grow whenever the machine is busy with something else.
  const samples = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of profile.nodes) {
    const { functionName, url, lineNumber } = callFrame;
    const name = `${functionName || '(anonymous)'} ${url && `${url.split('/').at(-1)}:${lineNumber + 1}`}`;
    if (functionName !== '(idle)') samples.set(name, (samples.get(name) ?? 0) + hitCount);
  }
  const total = [...samples.values()].reduce((sum, count) => sum + count);
  const row = table(`${file}: "(program)" is the browser's own work`, 'Self time, %', 'Function');
  for (const [name, count] of [...samples].sort((a, b) => b[1] - a[1]).slice(0, 15))
    row(figure((count / total) * 100), name);
}
