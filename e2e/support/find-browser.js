import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * On Linux a download can lack its system libraries, and a command can be a stub for a package that is not there.
 * @param {string} path
 * @returns {boolean}
 */
function works(path) {
  return existsSync(path) && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

/**
 * @param {string} command
 * @returns {string[]} Each place on `PATH` where it could be.
 */
export function placesOnPath(command) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

/**
 * Looks at the environment variable `setting` if that is set; else for the commands on `PATH`, then at the paths.
 * @param {string} setting
 * @param {string[]} commands
 * @param {string[]} paths
 * @returns {string | undefined}
 */
export function findBrowser(setting, commands, paths) {
  const chosen = process.env[setting];
  return (chosen ? [chosen] : [...commands.flatMap(placesOnPath), ...paths]).find(works);
}
