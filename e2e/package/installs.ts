import { cpSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { App } from './app.js';
import { exampleFiles, readmeExample } from './readme.js';
import { run } from './run.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** Makes a repository of the checkout as it is now, with what is not committed yet. */
async function copyCheckout(target: string): Promise<void> {
  const ignored = /(^|[\\/])(\.git|node_modules|dist|test-results|storybook-static)$/;
  cpSync(CHECKOUT, target, { recursive: true, filter: (path) => !ignored.test(path.slice(CHECKOUT.length)) });
  const git = (...args: string[]) =>
    run(target, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot');
}

/** The package as users get it, and apps that have installed it. Each is made once in a run, when first asked for. */
export class Installs {
  readonly #started = new Map<string, Promise<string>>();

  constructor(readonly folder: string) {}

  #once(name: string, make: (path: string) => Promise<unknown>): Promise<string> {
    if (!this.#started.has(name)) this.#started.set(name, this.#unlessMade(name, make));
    return this.#started.get(name)!;
  }

  /** Remembers on disk, since Playwright starts a new worker after each failed test. */
  async #unlessMade(name: string, make: (path: string) => Promise<unknown>): Promise<string> {
    const path = join(this.folder, name);
    const outcome = `${path}.outcome`;
    if (!existsSync(outcome)) {
      rmSync(path, { recursive: true, force: true });
      writeFileSync(outcome, await make(path).then(() => '', String));
    }
    const failure = readFileSync(outcome, 'utf8');
    if (failure) throw new Error(failure);
    return path;
  }

  #repository(): Promise<string> {
    return this.#once('repository', copyCheckout);
  }

  /** Packed in a copy: packing builds, and other tests are reading the checkout's dist/. */
  tarball(): Promise<string> {
    return this.#once('schema-form.tgz', async (path) => {
      const repository = await this.#repository();
      const modules = join(repository, 'node_modules');
      if (!existsSync(modules)) symlinkSync(join(CHECKOUT, 'node_modules'), modules, 'junction');
      const { stdout } = await run(repository, 'npm', 'pack', '--json');
      renameSync(join(repository, JSON.parse(stdout)[0].filename), path);
    });
  }

  /** Makes every app side by side: the install from git alone takes as long as all the others. */
  async all(): Promise<App[]> {
    const frameworks = Object.keys(FRAMEWORKS) as Framework[];
    const apps = [
      this.plain('git'),
      this.plain('tarball'),
      this.themes(),
      this.manual('angular'),
      this.manual('svelte'),
      ...frameworks.map((name) => this.framework(name)),
    ];
    // One failure must not leave the others half made.
    await Promise.allSettled(apps);
    return Promise.all(apps);
  }

  async plain(source: 'tarball' | 'git'): Promise<App> {
    const address = source === 'git' ? `git+${pathToFileURL(await this.#repository())}` : await this.tarball();
    return this.#app(`plain-${source}`, (app) => app.install('plain', address));
  }

  framework(name: Framework): Promise<App> {
    const { template, packages, example } = FRAMEWORKS[name];
    return this.#app(name.replace(' ', '-'), async (app) => {
      await app.install(template, await this.tarball(), ...packages);
      app.write(`readme-example.${example}`, readmeExample(example));
    });
  }

  /** An app with the examples of a framework's page in the manual, which have passed its type checker. */
  manual(name: keyof typeof MANUAL_APPS): Promise<App> {
    const { packages, check } = MANUAL_APPS[name];
    return this.#app(name, async (app) => {
      await app.install(name, await this.tarball(), ...packages);
      for (const [file, code] of exampleFiles(`${name}.md`)) app.write(file, code);
      await run(app.folder, 'npx', '--no', '--', ...check);
    });
  }

  themes(): Promise<App> {
    return this.#app('themes', async (app) => app.install('themes', await this.tarball(), ...DESIGN_SYSTEMS));
  }

  async #app(name: string, install: (app: App) => Promise<void>): Promise<App> {
    const app = new App(join(this.folder, name));
    await this.#once(name, () => install(app).then(() => app.build()));
    return app;
  }
}

const DESIGN_SYSTEMS = [
  'bootstrap@5',
  'tailwindcss@4',
  '@mui/material@9',
  '@emotion/react@11',
  '@emotion/styled@11',
  'react@19',
  'react-dom@19',
];

const ANGULAR = ['common', 'compiler', 'compiler-cli', 'core', 'forms', 'platform-browser'];

const MANUAL_APPS = {
  // Angular 22 does not run on Node 20. `ngc` also writes the modules that the page loads.
  angular: { packages: [...ANGULAR.map((name) => `@angular/${name}@21`), 'rxjs@7', 'typescript@5.9'], check: ['ngc'] },
  svelte: { packages: ['svelte@5', 'svelte-check@4', 'typescript@5.9'], check: ['svelte-check', '--fail-on-warnings'] },
};

const react = (major: number) => ({
  template: 'react',
  example: 'tsx',
  packages: ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${major}`),
});

export const FRAMEWORKS = {
  'React 18': react(18),
  'React 19': react(19),
  Vue: { template: 'vue', example: 'vue', packages: ['vue@3.5'] },
};
type Framework = keyof typeof FRAMEWORKS;
