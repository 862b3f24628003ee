import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** What `npm test` and git hooks tell their children would point a command back at the checkout. */
const INHERITED = /^(npm_(package_|lifecycle_|command|config_(local_prefix|user_agent))|GIT_|INIT_CWD|NODE_(ENV|PATH))/;

/** Runs a command as if from a new terminal, and returns what it printed. A failure throws, with all its output. */
export async function run(
  cwd: string,
  command: string,
  ...args: string[]
): Promise<{ stdout: string; stderr: string }> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  try {
    return await promisify(execFile)(command, args, { cwd, env: { ...env, FORCE_COLOR: undefined } });
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}
