import { DOCUMENTS, EMPTY_DRAFT, valueIn, type DocumentName, type Draft } from '../state/documents.js';
import type { Workbench } from '../state/workbench.js';
import { toEditorText } from '../text/editor-text.js';
import { membersOf } from '../text/members-of.js';
import { readText } from '../text/read-text.js';
import { toText } from '../text/to-text.js';
import { byUri, findReferences } from './find-references.js';
import { declaresSchema, guessDocument } from './guess-document.js';
import { readFile, type FileContent } from './read-file.js';

const LIST = new Intl.ListFormat('en');

/** Puts files into the editors. If one of them cannot be read, none is opened. */
export class FileOpener {
  /** The documents that came from files while there was no schema of the user's. */
  #awaitingSchema = new Set<DocumentName>();

  constructor(private readonly bench: Workbench) {}

  /** @returns The documents that were replaced. */
  async open(files: File[], target?: DocumentName): Promise<DocumentName[]> {
    if (files.length === 0) return [];
    try {
      return this.#open(await Promise.all(files.map(readFile)), target);
    } catch (error) {
      this.bench.notify({ text: (error as Error).message, isError: true });
      return [];
    }
  }

  #open(files: FileContent[], target: DocumentName | undefined): DocumentName[] {
    const references = target && target !== 'schemas' ? new Map<string, FileContent>() : this.#referencesAmong(files);
    const referenced = new Set(references.values());
    const placed = place(
      files.filter((file) => !referenced.has(file)),
      target,
    );
    const changes = placed.has('schema') ? this.#withoutOldForm() : {};
    for (const [name, file] of placed) Object.assign(changes, textsOf(name, file));
    const opened = [...placed].map(([name, file]) => `${file.name} as the ${DOCUMENTS[name]}`);
    if (referenced.size > 0) {
      changes.schemas = toText({ ...(placed.has('schema') ? {} : this.#known), ...byUri(references) });
      opened.push(referenced.size > 1 ? `${referenced.size} references` : `${[...referenced][0]!.name} as a reference`);
    }
    const { bench } = this;
    const { draft, hasOwnFile } = bench;
    bench.replace(changes, `Opened ${LIST.format(opened)}.`);
    const hasSchema = bench.draft.schema && !bench.draft.example;
    this.#awaitingSchema = new Set(hasSchema ? [] : [...this.#awaitingSchema, ...placed.keys()]);
    if (hasOwnFile && !bench.hasOwnFile) {
      const action = { label: `Keep ${draft.fileName}`, run: () => bench.replace(valueIn(draft)) };
      bench.notify({ text: `${bench.notice!.text} ${draft.fileName} was closed.`, action });
    }
    return [...placed.keys()];
  }

  get #known(): object {
    return membersOf(this.bench.good.schemas);
  }

  /** Those that the schema in the editor is waiting for, else those that one of the files refers to. */
  #referencesAmong(files: FileContent[]): Map<string, FileContent> {
    const schemas = files.filter(({ name, json }) => guessDocument(name, json) === 'schema');
    const awaited = findReferences(this.#brokenSchema(), schemas, this.#known);
    if (awaited.size > 0 && new Set(awaited.values()).size === schemas.length) return awaited;
    const byRoot = schemas.map((root) =>
      findReferences(
        root.json,
        schemas.filter((other) => other !== root),
      ),
    );
    return byRoot.reduce((most, found) => (found.size > most.size ? found : most), new Map());
  }

  #brokenSchema(): unknown {
    try {
      return this.bench.problems.schema ? readText(this.bench.draft.schema, 'json') : true;
    } catch {
      return true;
    }
  }

  /** What belongs to the old schema goes with it. A file that was opened just before is meant for the new one. */
  #withoutOldForm(): Partial<Draft> {
    const { draft } = this.bench;
    const keepsFile = this.bench.hasOwnFile && (draft.example || !draft.schema);
    const kept = [...this.#awaitingSchema].filter((name) => name !== 'value').map((name) => [name, draft[name]]);
    return {
      ...EMPTY_DRAFT,
      ...Object.fromEntries(kept),
      ...(keepsFile && valueIn(draft)),
      lang: draft.lang,
      theme: draft.theme,
    };
  }
}

/** Which file goes into which editor. */
function place(files: FileContent[], target: DocumentName | undefined): Map<DocumentName, FileContent> {
  const placed = new Map<DocumentName, FileContent>();
  const declared = files.filter(({ name, json }) => declaresSchema(name, json));
  for (const file of files) {
    const guess = guessDocument(file.name, file.json);
    // Data can have `type` or `properties` too. Beside a file that says that it is a schema, it is the value.
    const name = target ?? (guess === 'schema' && declared.length === 1 && declared[0] !== file ? 'value' : guess);
    const other = placed.get(name);
    if (other)
      throw new Error(`${other.name} and ${file.name} both look like the ${DOCUMENTS[name]}. Open one at a time.`);
    placed.set(name, file);
  }
  return placed;
}

/** The value keeps its text, to be saved again. The other editors hold JSON. */
function textsOf(
  name: DocumentName,
  { name: fileName, id, json, text, format, encoding }: FileContent,
): Partial<Draft> {
  if (name === 'value') return { value: text, original: text, fileName, fileId: id, encoding, form: '' };
  return { [name]: format === 'json' ? toEditorText(text) : toText(json) };
}
