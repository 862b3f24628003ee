import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { build, defaultClientConditions, type Plugin } from 'vite';
import { run } from './run.js';

/** A user's project, outside the checkout. */
export class App {
  constructor(readonly folder: string) {}

  /** Starts from a folder of `apps`, and installs `packages` with npm. */
  async install(template: string, ...packages: string[]): Promise<void> {
    mkdirSync(this.folder);
    cpSync(fileURLToPath(new URL(`apps/${template}`, import.meta.url)), this.folder, { recursive: true });
    cpSync(fileURLToPath(new URL('apps/scenario.js', import.meta.url)), join(this.folder, 'scenario.js'));
    this.write('package.json', '{ "private": true, "type": "module" }');
    const { stderr } = await run(
      this.folder,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...packages,
    );
    this.write('install.log', stderr);
  }

  write(path: string, text: string): void {
    writeFileSync(join(this.folder, path), text);
  }

  /** Builds each page into dist/. Frameworks are in development mode, in which they warn and StrictMode acts. */
  async build(): Promise<void> {
    const pages = readdirSync(this.folder).filter((name) => name.endsWith('.html'));
    const isSvelte = existsSync(join(this.folder, 'node_modules/svelte'));
    await build({
      root: this.folder,
      configFile: false,
      logLevel: 'error',
      plugins: [vue(), svelte(this.folder), tailwind()],
      resolve: { conditions: isSvelte ? ['browser', 'development'] : [...defaultClientConditions] },
      define: { 'process.env.NODE_ENV': '"development"' },
      build: { minify: false, rolldownOptions: { input: pages.map((name) => join(this.folder, name)) } },
    });
  }

  /** Runs a module in plain Node and returns what it printed. A warning is a failure. */
  async node(path: string): Promise<string> {
    const { stdout, stderr } = await run(this.folder, process.execPath, path);
    if (stderr) throw new Error(stderr);
    return stdout.trim();
  }

  /** Checks the app's types, and the package's declarations with them. Only TypeScript's own are taken on trust. */
  async checkTypes(): Promise<void> {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      jsx: 'react-jsx',
      types: [],
      skipDefaultLibCheck: true,
    };
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['**/*.ts', '**/*.tsx', '**/*.vue'] }));
    await run(this.folder, tool('vue-tsc'));
  }
}

interface SvelteCompiler {
  compile(source: string, options: { filename: string; dev: boolean }): { js: { code: string } };
}

/** Compiles components with the app's own Svelte. The official plugin would install a second Vite there. */
function svelte(folder: string): Plugin {
  return {
    name: 'svelte',
    transform: {
      filter: { id: /\.svelte$/ },
      handler(source, filename) {
        const compiler: SvelteCompiler = createRequire(join(folder, 'package.json'))('svelte/compiler');
        return compiler.compile(source, { filename, dev: true }).js.code;
      },
    },
  };
}

/** The path of a command that the e2e package installs. */
export function tool(name: string): string {
  return fileURLToPath(new URL(`../node_modules/.bin/${name}`, import.meta.url));
}
