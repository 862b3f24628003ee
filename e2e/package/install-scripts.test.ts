import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './run.js';

/** A repository with our install scripts and a build that only counts its runs, and an empty app beside it. */
async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'scripts-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [repository, app] = ['repository', 'app'].map((name) => join(folder, name));
  mkdirSync(join(repository, 'tool'), { recursive: true });
  writeFileSync(join(repository, 'tool/package.json'), '{ "name": "tool", "version": "1.0.0" }');
  const { prepack, dependencies } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
  const scripts = { prepack, dependencies, build: `node -e "fs.appendFileSync('builds', '1')" --` };
  const manifest = {
    name: 'built',
    version: '1.0.0',
    files: ['builds'],
    scripts,
    devDependencies: { tool: 'file:tool' },
  };
  writeFileSync(join(repository, 'package.json'), JSON.stringify(manifest));
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Start');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  return { repository, app };
}

test('an install from git builds once', async () => {
  const { repository, app } = await setUp();
  await run(app, 'npm', 'install', '--offline', '--no-audit', `git+${pathToFileURL(repository)}`);
  expect(readFileSync(join(app, 'node_modules/built/builds'), 'utf8')).toBe('1');
});

test('each pack of a checkout builds afresh', async () => {
  const { repository } = await setUp();
  await run(repository, 'npm', 'pack');
  await run(repository, 'npm', 'pack');
  expect(readFileSync(join(repository, 'builds'), 'utf8')).toBe('11');
});
