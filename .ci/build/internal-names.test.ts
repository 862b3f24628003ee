import ts from 'typescript';
import { expect, test } from 'vitest';
import { internalNames } from './internal-names.js';
import { shortenNames } from './shorten-names.js';

// Each `hidden…` must be found, and each `kept…` has one reason to stay.
const FILES = {
  '/library.d.ts': `
    declare class Base { keptInherited(): void }
    declare const outside: { keptForeign: number };
    declare function configure(options: { keptOption?: number; each?(item: { keptArgument: number }): void }): void;
    declare function html(strings: TemplateStringsArray, ...values: unknown[]): void;`,
  '/own/index.ts': `
    export class Api { keptPublic?: (detail: Detail) => Promise<{ keptDeep: number }[]>; private hiddenPrivate = 1; use() { return this.hiddenPrivate; } }
    interface Detail { keptParameter: number }
    const use = async (api: Api, detail: Detail) => detail.keptParameter + (await api.keptPublic!(detail))[0]!.keptDeep;`,
  '/own/lazy.ts': `export function keptExport() {}`,
  '/own/inner.ts': `
    class Inner { hiddenField = 1; hiddenAlsoText = 1; keptAsked = 1; keptBinding = 1; keptForeign = 1; constructor(readonly hiddenParameter: number) {} hiddenMethod() {} }
    const inner = new Inner(1);
    const { hiddenField, hiddenParameter: renamed } = inner;
    inner.hiddenMethod(), inner.hiddenAlsoText, 'hiddenAlsoText', inner.keptForeign, outside.keptForeign, inner.keptBinding;
    inner.keptAsked, 'keptAsked' in inner;
    const quoted = { 'keptQuoted': 1, ['keptComputed']: 1 };
    quoted.keptQuoted, quoted.keptComputed;
    html\`<a .keptBinding=\${inner}>\`;

    const record = { hiddenKey: 1, keptUnread: 1 };
    Object.assign(record, { hiddenKey: record.hiddenKey });
    const table = { keptLookedUp: 1 }, listed = { keptListed: 1 }, looped = { keptLooped: 1 };
    declare const key: keyof typeof table;
    table[key], table.keptLookedUp, Object.keys(listed), listed.keptListed, looped.keptLooped;
    for (const name in looped);

    const sent = { keptSent: { keptNested: 1 } };
    JSON.stringify(sent), sent.keptSent.keptNested;
    const parsed: { keptParsed: number } = JSON.parse(''), data: unknown = parsed.keptParsed;
    (data as { keptCast: { keptBelowCast: number }[] }).keptCast[0]!.keptBelowCast;
    const isTagged = (value: unknown): value is { keptGuarded: 1 } => !!value;
    if (isTagged(data)) data.keptGuarded;
    const entry = { keptInTable: 1 }, open: Record<string, number> = entry;
    entry.keptInTable, open.keptIndexed;

    const compared = { hiddenCompared: 1 }, stored = { keptStored: 1 };
    class Memory { #seen: unknown; #held: unknown; run() { this.#seen = compared, this.#held = stored; return this.#seen === compared && this.#held; } }
    const settings = (): { hiddenOptional?: 1 } => ({});
    compared.hiddenCompared, stored.keptStored, settings().hiddenOptional;

    const options = { keptOption: 1, each: (item: { keptArgument: number }) => item.keptArgument };
    configure(options), options.keptOption;
    class Derived extends Base { keptBesideBase = 1; override keptInherited() { this.keptInherited(), this.keptBesideBase; } }
    const load = (): Promise<{ keptExport(): void }> => import('./lazy.js');
    load().then((module) => module.keptExport());
    export {};`,
};

test('finds the names that only our code can know, and no others', () => {
  const options = { strict: true, types: [], lib: ['lib.es2022.d.ts'], module: ts.ModuleKind.Preserve };
  const real = ts.createCompilerHost(options);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => FILES[file] ?? real.readFile(file);
  host.fileExists = (file) => file in FILES;
  host.directoryExists = () => true;
  const program = ts.createProgram(Object.keys(FILES), options, host);
  expect(program.getSemanticDiagnostics(program.getSourceFile('/own/index.ts'))).toEqual([]);

  const { internal, kept } = internalNames(program, '/own/index.ts', (file) => file.startsWith('/own/'));
  const written = (pattern) => [...new Set(Object.values(FILES).join().match(pattern))].sort();
  expect(internal.toSorted()).toEqual(written(/\bhidden\w+/g));
  expect(kept).toEqual(expect.arrayContaining(written(/\bkept\w+/g)));
});

test('replaces a name wherever it is a property, by one that is free', () => {
  const plugin = shortenNames({ internal: ['name'], kept: ['e'] }, (file) => file === 'own.ts');
  const code = 'class A { name; static name() {} } const { name = 1 } = { name, e: a?.name, [name]: a[name] };';
  expect(plugin.transform(code, 'own.ts').code).toBe(
    'class A { t; static t() {} } const { t: name = 1 } = { t: name, e: a?.t, [name]: a[name] };',
  );
  expect(plugin.transform(code, 'library.js')).toBeUndefined();
});
