import { str, type I18n, type UiSchema } from '#model';
import { inferSchema, type OpenText, type TextFile } from '#text';
import { member, parsePointer, typeOf, type Json } from '#validator';
import type { SchemaFor } from './schema-for.js';

type Schema = object | boolean;

export interface SchemaOptions {
  readonly schema?: Schema | undefined;
  readonly src?: string | undefined;
  readonly schemaFor?: SchemaFor | undefined;
  readonly schemas?: Record<string, Schema> | undefined;
  readonly uiSchema?: UiSchema | undefined;
}

type Example = Pick<TextFile, 'value' | 'commentOf'>;

/** The form presents tagged parts by way of a UI schema, so it always has one. */
const NO_UI: UiSchema = {};

/** Works out the form's schema for a file: the host's, one that is inferred, or for several documents a list of theirs. */
export class FileSchema {
  /** What `schemaFor` has thrown. */
  problem: Error | undefined;
  #inferred: ({ from: Json; schema: Schema } | undefined)[] = [];

  /**
   * Infers anew for the documents that have new names or other types by now, or without a file for all. An edit in the form
   * does not call for it, as no control must change under the user's hands.
   */
  follow(file?: OpenText): void {
    this.#inferred = this.#inferred.map((known, index) =>
      known && file && isAlike(known.from, file.documents[index]?.value) ? known : undefined,
    );
  }

  optionsFor({ documents }: OpenText, options: SchemaOptions, inherited: Example | undefined, i18n: I18n) {
    const { schema, src, schemaFor, schemas, uiSchema = NO_UI } = options;
    const infer = (index: number): Schema => {
      const document = documents[index]!;
      const own = { value: document.value, commentOf: (pointer: string) => document.commentOf(parsePointer(pointer)!) };
      const examples = [inherited ?? [], own.value === null ? [] : own].flat();
      const made = () => (examples[0] ? inferSchema(examples[0], ...examples.slice(1)) : { type: 'object' });
      return (this.#inferred[index] ??= { from: own.value, schema: made() }).schema;
    };
    this.problem = undefined;
    const ask = (value: Json, index: number) => {
      try {
        return schemaFor?.(value, index);
      } catch (error) {
        return void (this.problem = new Error(`schemaFor: ${(error as Error).message}`, { cause: error }));
      }
    };
    const own = documents.map(({ value }, index) => ask(value, index) ?? schema ?? (src ? undefined : infer(index)));
    if (!documents[1]) return { schema: own[0], schemas, uiSchema };

    // Each is a document of its own, so that its references and its draft keep their meaning.
    const idOf = (one: Schema | undefined) => member(one as Json, '$id') ?? one;
    const uris = own.map((one) =>
      one === undefined ? new URL(src!, location.href).href : `urn:document:${own.map(idOf).indexOf(idOf(one))}`,
    );
    const given = own.flatMap((one, index) => (one === undefined ? [] : [[uris[index]!, one] as const]));
    const { 'ui:definitions': definitions, 'ui:globalOptions': globalOptions } = uiSchema;
    return {
      schema: { type: 'array', prefixItems: uris.map(($ref) => ({ $ref })), items: false, minItems: uris.length },
      schemas: { ...schemas, ...Object.fromEntries(given) },
      uiSchema: {
        'ui:definitions': definitions,
        'ui:globalOptions': globalOptions,
        items: documents.map(({ value }, index) => ({ ...uiSchema, 'ui:title': titleOf(value, index + 1, i18n) })),
      } as UiSchema,
    };
  }
}

function isAlike(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || typeOf(a) !== typeOf(b)) return false;
  return typeof b !== 'object' || Object.keys(b!).every((key) => isAlike(member(a, key), member(b, key)));
}

function titleOf(value: Json, number: number, { msg }: I18n): string {
  const words = [member(value, 'kind'), member(value, 'name') ?? member(member(value, 'metadata'), 'name')];
  return words.filter((word) => typeof word === 'string').join(' ') || msg(str`Document ${number}`, { id: 'document' });
}
