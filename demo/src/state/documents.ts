/** The texts that can be edited, and what the page calls them. */
export const DOCUMENTS = { schema: 'schema', uiSchema: 'UI schema', value: 'value', errors: 'server errors' } as const;

export type DocumentName = keyof typeof DOCUMENTS;

export const DOCUMENT_NAMES = Object.keys(DOCUMENTS) as DocumentName[];

/** All that a person can change: what a share link holds, and what Undo brings back. */
export type Draft = Record<DocumentName | 'lang' | 'example', string>;

export const EMPTY_DRAFT: Draft = { schema: '', uiSchema: '', value: '', errors: '', lang: 'en', example: '' };

/** Takes a draft from untrusted JSON. Members that it does not know are left out. */
export function toDraft(json: unknown): Draft {
  const given = (json ?? {}) as Record<string, unknown>;
  const entries = Object.entries(EMPTY_DRAFT).map(([name, empty]) => [name, given[name] ?? empty]);
  if (given.schema === undefined || entries.some(([, text]) => typeof text !== 'string'))
    throw new Error('Not a draft');
  return Object.fromEntries(entries) as Draft;
}
