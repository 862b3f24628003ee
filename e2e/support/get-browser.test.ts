import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';

const installs = (...names) =>
  names.map((name) => `/bin/cp "$PATH/npx" "$PATH/${name}"; printf '#!/bin/sh\\n' > "$PATH/${name}"`).join('\n');

/** Runs the script on a pretended machine whose only commands are these shell scripts. */
function getBrowser(browser, commands, { uid = 0, ...env } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const log = join(folder, 'log');
  writeFileSync(log, '');
  for (const [name, script] of Object.entries({ npx: 'exit 1', 'apt-get': 'exit 1', ...commands })) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} >> "${log}"\n${script}`, { mode: 0o755 });
  }
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,process.getuid=()=>${uid}`, 'e2e/support/get-browser.js', browser],
    { env: { PATH: folder, PLAYWRIGHT_BROWSERS_PATH: folder, ...env }, encoding: 'utf8' },
  );
  return { status, stderr, ran: [...new Set(readFileSync(log, 'utf8').split('\n').filter(Boolean))] };
}

describe.runIf(process.platform === 'linux')('getting Chromium', () => {
  test('takes one that is installed', () => {
    expect(getBrowser('chromium', { chromium: '' })).toMatchObject({ status: 0, ran: ['chromium'] });
  });

  test('downloads one in place of one that does not start', () => {
    expect(getBrowser('chromium', { chromium: 'exit 1', npx: installs('chromium') })).toMatchObject({
      status: 0,
      ran: ['chromium', 'npx'],
    });
  });

  test("falls back on Debian's package as root", () => {
    expect(getBrowser('chromium', { 'apt-get': installs('chromium') })).toMatchObject({
      status: 0,
      ran: ['npx', 'apt-get'],
    });
  });

  test('else says in one line what to install', () => {
    const stderr = expect.stringMatching(/^.*apt-get install chromium.*\n$/);
    expect(getBrowser('chromium', {}, { uid: 1000 })).toEqual({ status: 1, ran: ['npx'], stderr });
  });

  test('names a wrong CHROMIUM_PATH, and installs nothing', () => {
    const stderr = expect.stringContaining('/no/browser');
    expect(getBrowser('chromium', {}, { CHROMIUM_PATH: '/no/browser' })).toEqual({ status: 1, ran: [], stderr });
  });
});

describe.runIf(process.platform === 'linux').each([
  ['firefox', 'firefox-esr', ['firefox-esr']],
  ['webkit', 'webkit2gtk-driver', ['WebKitWebDriver', 'xvfb-run']],
])('getting %s', (browser, debianPackage, commands) => {
  test("installs Debian's package as root", () => {
    expect(getBrowser(browser, { 'apt-get': installs(...commands) })).toMatchObject({ status: 0, ran: ['apt-get'] });
  });

  test('else says in one line what to install', () => {
    const stderr = expect.stringMatching(`^.*apt-get install ${debianPackage}.*\n$`);
    expect(getBrowser(browser, {}, { uid: 1000 })).toEqual({ status: 1, ran: [], stderr });
  });
});
