import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readConfigFileAndWriteSchema } from '@lit/localize-tools/lib/config.js';
import type { Message } from '@lit/localize-tools/lib/messages.js';
import { RuntimeLitLocalizer } from '@lit/localize-tools/lib/modes/runtime.js';
import { format, resolveConfig } from 'prettier';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const MANUAL = join(HERE, '../../../docs/message-ids.md');

export interface Generated {
  /** What each file should hold, by its path. */
  readonly files: Map<string, string>;
  /** The messages that have no translation, as `de: submit`. */
  readonly missing: string[];
  /** The English texts, by id. */
  readonly sources: Map<string, string>;
}

/** Extracts the built-in texts and builds from them, on copies: nothing in the project is written. */
export async function generate(): Promise<Generated> {
  const config = readConfigFileAndWriteSchema(join(HERE, 'lit-localize.json'));
  const { interchange, output, targetLocales } = config;
  if (interchange.format !== 'xliff' || output.mode !== 'runtime') throw new Error('Expected XLIFF and runtime mode');
  const scratch = await mkdtemp(join(tmpdir(), 'localize-'));
  try {
    await cp(config.resolve(interchange.xliffDir), scratch, { recursive: true });
    const localizer = new RuntimeLitLocalizer({
      ...config,
      interchange: { ...interchange, xliffDir: scratch },
      output: { ...output, outputDir: scratch },
    });
    const { messages, errors } = localizer.extractSourceMessages();
    if (errors.length > 0) throw new Error(errors.map((e) => `${e.file?.fileName}: ${e.messageText}`).join('\n'));
    await localizer.writeInterchangeFiles();
    await localizer.build();

    const files = new Map<string, string>();
    const addFormatted = async (filepath: string, text: string) =>
      files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
    for (const locale of targetLocales) {
      const made = (extension: string) => readFile(join(scratch, `${locale}.${extension}`), 'utf8');
      files.set(resolve(HERE, interchange.xliffDir, `${locale}.xlf`), await made('xlf'));
      // The tool's own header gives way to ours, and French no-break spaces become visible.
      const code = (await made('ts')).replace(/^\s*\/[/*].*$/gm, '').replaceAll('\u00a0', '\\u00a0');
      const notice = `// Generated from ${locale}.xlf by \`npm run localize\`. The translation is model-made.\n`;
      await addFormatted(resolve(HERE, output.outputDir, `${locale}.ts`), notice + code);
    }
    const sources = new Map(messages.map((message) => [message.name, spelled(message)]));
    await addFormatted(MANUAL, (await readFile(MANUAL, 'utf8')).replace(/^\| Id +\|[^]*/m, table(sources)));

    const { translations } = localizer.readTranslationsSync();
    const missing = targetLocales.flatMap((locale) => {
      const done = translations.get(locale)?.flatMap(({ name, contents }) => (contents.length > 0 ? name : []));
      return [...sources.keys()].filter((id) => !done?.includes(id)).map((id) => `${locale}: ${id}`);
    });
    return { files, missing, sources };
  } finally {
    await rm(scratch, { recursive: true });
  }
}

function spelled({ contents }: Message): string {
  let position = 0;
  const placeholders = (code: string) => code.replace(/\$\{.*?\}(?=\$\{|$)/gs, () => `{${position++}}`);
  return contents.map((part) => (typeof part === 'string' ? part : placeholders(part.untranslatable))).join('');
}

function table(sources: ReadonlyMap<string, string>): string {
  const rows = [...sources.keys()].sort().map((id) => `| \`${id}\` | \`${sources.get(id)!.replaceAll('|', '\\|')}\` |`);
  return ['| Id | English |', '| --- | --- |', ...rows].join('\n');
}
