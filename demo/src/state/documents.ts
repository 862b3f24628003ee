/** The texts that can be edited, and what the page calls them. The schema is read after the references that it needs. */
export const DOCUMENTS = {
  schemas: 'references',
  schema: 'schema',
  uiSchema: 'UI schema',
  value: 'value',
  errors: 'server errors',
} as const;

export type DocumentName = keyof typeof DOCUMENTS;

export const DOCUMENT_NAMES = Object.keys(DOCUMENTS) as DocumentName[];

/** All that a person can change: what a share link holds, and what Undo brings back. */
export interface Draft extends Record<DocumentName, string> {
  lang: string;
  example: string;
  /** `form` or `document`. Otherwise the schema's size decides. */
  mode: string;
  /** The picked body of an OpenAPI document. */
  body: string;
  /** That of the file that the value came from, if any. */
  fileName: string;
  encoding: string;
  /** Tells that file from another of its name, for saving it in place. */
  fileId: string;
  /** The value's text as it was opened or last saved, to compare with. */
  original: string;
  /** The form's own draft, as JSON: what the user did there that the value cannot tell. */
  form: string;
  theme: string;
}

export const EMPTY_DRAFT: Draft = {
  schema: '',
  schemas: '',
  uiSchema: '',
  value: '',
  errors: '',
  lang: 'en',
  example: '',
  mode: '',
  body: '',
  fileName: '',
  encoding: 'utf-8',
  fileId: '',
  original: '',
  form: '',
  theme: '',
};

/** What goes with the value. */
export function valueIn({ value, original, fileName, fileId, encoding, form }: Draft): Partial<Draft> {
  return { value, original, fileName, fileId, encoding, form };
}

/** Takes a draft from untrusted JSON. Members that it does not know are left out. */
export function toDraft(json: unknown): Draft {
  const given = (json ?? {}) as Record<string, unknown>;
  // A draft from before there were modes showed a form, however large.
  const defaults = { ...EMPTY_DRAFT, mode: 'form', original: given.value ?? '' };
  const entries = Object.entries(defaults).map(([name, empty]) => [name, given[name] ?? empty]);
  if (given.schema === undefined || entries.some(([, text]) => typeof text !== 'string'))
    throw new Error('Not a draft');
  return Object.fromEntries(entries) as Draft;
}
