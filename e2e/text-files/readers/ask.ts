import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Json } from '#validator';

/** The documents of a text. A scalar that is no text or null is shown as `<type> value`. */
export type Answer = Json[] | 'error';
export type Answers = Record<string, { version: string; answers: Answer[] }>;

/** Runs one of the programs in this folder. */
export function runReader(command: string, args: string[], texts: string[]): unknown {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const env = { GO111MODULE: 'off', GOPATH: '/usr/share/gocode', ...process.env, TZ: 'UTC' };
  const input = JSON.stringify(texts);
  return JSON.parse(execFileSync(command, args, { cwd, env, input, encoding: 'utf8', maxBuffer: 2 ** 30 }));
}

/** The first on the path may be a version manager's, without the system's packages. */
export const findPython = (): string | undefined =>
  ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import yaml']).status === 0);

export const askAll = (texts: string[]): Answers => ({
  ...(runReader(findPython() ?? 'python3', ['read.py'], texts) as Answers),
  ...(runReader('ruby', ['read.rb'], texts) as Answers),
  ...(runReader('go', ['run', 'read.go'], texts) as Answers),
});
