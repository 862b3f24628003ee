// Measures the first load of a plain Vite app that installs the packed package, and fails above the limit.
// `--modules` also prints it by module. `--browser` prints the browser bundle by module instead, which is quicker.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build, type InlineConfig, minifySync, type Rolldown } from 'vite';

type Chunk = Rolldown.OutputChunk;

/** In bytes, minified and gzipped. */
const AIM = 80_000;
const LIMIT = 88_000;

/** From the app's own folder: else its random name gets into the chunks' hashes, and the size varies by some bytes. */
async function bundle(config: InlineConfig): Promise<Chunk[]> {
  const result = await build({
    ...config,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { cwd: config.root } },
  });
  return ([result].flat()[0] as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
}

async function bundleApp(): Promise<Chunk[]> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'schema-form-size-')));
  const npm = (...args: string[]) =>
    execFileSync('npm', [...args, '--loglevel=error'], { stdio: ['ignore', 'ignore', 'inherit'] });
  try {
    // Packing builds.
    npm('pack', '--pack-destination', root);
    const tarball = join(root, readdirSync(root)[0]!);
    writeFileSync(join(root, 'package.json'), '{ "private": true, "type": "module" }');
    writeFileSync(join(root, 'index.html'), `<script type="module">import 'schema-form';</script>`);
    npm('install', '--prefix', root, '--prefer-offline', '--no-audit', '--no-fund', tarball);
    return await bundle({ root, configFile: false });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** The form's entry and all that it imports statically. */
function firstLoad(chunks: Chunk[]): Chunk[] {
  const loaded = new Set(chunks.filter(({ isEntry, name }) => isEntry && name !== 'schema-editor'));
  for (const { imports } of loaded) for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded];
}

/** Each file is compressed alone and at gzip's default level, as a server would. */
function gzipSize(chunks: Chunk[]): number {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

/** Shares out the compressed size among the modules, largest first. */
function sizeByModule(chunks: Chunk[]): [name: string, bytes: number][] {
  const lengths = chunks
    .flatMap(({ modules }) => Object.entries(modules))
    .map(([id, { code }]): [string, number] => [
      id.replace(/.*\/(node_modules|packages)\/(schema-form\/dist\/)?/, ''),
      minifySync('module.js', code ?? '', { compress: false }).code.length,
    ]);
  const ratio = gzipSize(chunks) / lengths.reduce((sum, [, length]) => sum + length, 0);
  return lengths.sort((a, b) => b[1] - a[1]).map(([name, length]) => [name, Math.round(length * ratio)]);
}

const { values: flags } = parseArgs({ options: { browser: { type: 'boolean' }, modules: { type: 'boolean' } } });
const chunks = await (flags.browser ? bundle({ mode: 'browser' }) : bundleApp());
const first = firstLoad(chunks);
const bytes = (count: number): string => count.toLocaleString('en');

if (flags.modules || flags.browser) {
  console.log('Share of the first load, in proportion to minified length:');
  for (const [name, size] of sizeByModule(first)) console.log(bytes(size).padStart(8), name);
  console.log('Loaded on demand:');
  for (const chunk of chunks)
    if (!first.includes(chunk)) console.log(bytes(gzipSize([chunk])).padStart(8), chunk.fileName);
}

const size = gzipSize(first);
console.log(
  `First load of ${flags.browser ? 'the browser bundle' : 'a Vite app'}: ${bytes(size)} bytes min+gzip in ${first.length} file(s).`,
  `The aim is ${bytes(AIM)}, the limit ${bytes(LIMIT)}.`,
);
if (size > LIMIT) {
  console.error('The first load is too large. `npm run size -- --modules` shows what is in it.');
  process.exitCode = 1;
}
