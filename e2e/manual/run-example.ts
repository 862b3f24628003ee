import { compileFunction } from 'node:vm';
import { expect } from '@playwright/test';
import ts from 'typescript';
import * as core from '../../packages/model/src/core.js';
import * as text from '../../packages/text/src/index.js';
import * as validator from '../../packages/validator/src/public.js';
import type { FormPage } from '../support/form-page.js';
import { bundleExample } from './bundle-example.js';
import type { Block } from './pages.js';

/** What a block that cannot run alone needs, and what shows that it has worked. */
export interface SetUp {
  /** Those of the form that the block finds as `form`. */
  properties?: object;
  /** Content of the test's server, by path. */
  files?: Record<string, object>;
  /** Adds what the block takes for granted. */
  complete?(code: string): string;
  /** Takes the place of the way in which its language is run. */
  run?(code: string, form: FormPage): Promise<void>;
  check?(form: FormPage): Promise<void>;
}

type Runner = (code: string, form: FormPage, properties: object | undefined) => Promise<void>;

const ANY_FORM = { schema: { properties: { name: { type: 'string' } } } };

const RUNNERS: Record<string, Runner> = {
  json: (code, form, properties) => form.mount({ schema: JSON.parse(code), ...properties }),
  js: runScript,
  ts: runScript,
  tsx: runScript,
  async html(code, form, properties) {
    const [inline = '', script = ''] = /<script type="module">(.*?)<\/script>/s.exec(code) ?? [];
    await form.mount(properties, { body: code.replace(inline, '') });
    if (script) await importInPage(script, form);
  },
  async css(code, form, properties = ANY_FORM) {
    await form.mount(properties);
    await form.page.evaluate(async (css) => {
      document.adoptedStyleSheets = [await new CSSStyleSheet().replace(css)];
    }, code);
  },
};

/** Fails unless the block runs, and leaves a form that is rendered and shows no problem. */
export async function runExample({ language, code }: Block, form: FormPage, setUp: SetUp = {}): Promise<void> {
  for (const [path, content] of Object.entries(setUp.files ?? {})) form.site.serve(path, content);
  if (setUp.run) return setUp.run(code, form);
  if (/from 'schema-form\/(core|text|validator)'/.test(code)) return runInNode(code);
  const runner = RUNNERS[language];
  if (!runner) throw new Error(`Nothing runs a block of the language "${language}". Give it a set-up with \`run\`.`);
  await runner(setUp.complete?.(code) ?? code, form, setUp.properties);
  await form.settle();
  expect(await form.part('problem').allTextContents()).toEqual([]);
  await expect(form.field('')).toBeVisible();
  await setUp.check?.(form);
}

/** A line such as `output.valid; // false` states a result, which is checked. So do the comment lines that end a block. */
export async function runInNode(code: string, globals: object = {}): Promise<void> {
  const checked = code
    .replace(/^(.+); \/\/ (.+)$/gm, 'expect($1).toEqual($2);')
    .replace(
      /^(.+);\n((?:\/\/ .*\n)+)(?![^])/m,
      (_, call: string, lines: string) => `expect(${call}).toBe(${JSON.stringify(lines.replace(/^\/\/ /gm, ''))});`,
    );
  expect(checked, 'An example for Node states a result').toContain('expect(');
  const modules = { 'schema-form/core': core, 'schema-form/text': text, 'schema-form/validator': validator };
  await importInNode(checked, modules, { expect, ...globals });
}

async function runScript(code: string, form: FormPage, properties?: object): Promise<void> {
  // A script that sets its own schema finds an empty form, as on the manual's site.
  await form.mount(properties ?? (/^form\.schema =/m.test(code) ? {} : ANY_FORM));
  await form.element.evaluate((element) => void Object.assign(window, { form: element }));
  await importInPage(code, form);
}

/** Runs a module in Node. @returns Its exports. */
export async function importInNode(
  code: string,
  modules: Record<string, object>,
  globals: object = {},
): Promise<object> {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.ReactJSX },
  });
  const given = { exports: {}, require: (name: string) => modules[name], ...globals };
  await compileFunction(`return (async () => {${outputText}\n})()`, Object.keys(given))(...Object.values(given));
  return given.exports;
}

/** @returns The files that the example's bundle is made of. */
export async function importInPage(code: string, { page, site }: FormPage): Promise<string[]> {
  const bundle = await bundleExample(code);
  site.serve('/example.js', bundle.code);
  await page.evaluate('import("/example.js")');
  return bundle.moduleIds;
}
