import type { Json, JsonObject, SchemaError } from '#validator';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** One relation of one link, under the names of the specification's output format. */
export interface Link {
  readonly rel: string;
  readonly contextUri: string;
  readonly contextPointer: string;
  /** The value whose schema has the link. */
  readonly attachmentPointer: string;
  /** Absent when the link takes input. Any scheme can occur: check it before putting it on a page. */
  readonly targetUri?: string;
  /** When the link takes input: `href`, then each `base` from the inside out, with only the input left open. */
  readonly hrefInputTemplates?: readonly string[];
  readonly hrefPrepopulatedInput?: JsonObject;
  readonly title?: string;
  readonly description?: string;
  /** What the target is said to allow. */
  readonly methods: readonly Method[];
  /** The link's keywords as written, with the older spellings also under today's names. */
  readonly keywords: JsonObject;
  /**
   * What to ask a user for, and how that becomes a request.
   * @param method By default the first of `methods` that has data to send, else the first.
   * @param current The target as it is now: PUT starts from it, and PATCH sends the difference from it.
   */
  form(method?: Method, current?: Json): LinkForm;
}

export interface LinkForm {
  readonly method: Method;
  /** The variables of the URI. */
  readonly input?: LinkFormPart;
  /** What is sent: the body, or the query of a GET. */
  readonly data?: LinkFormPart;
  /**
   * A part that is left out keeps its first value.
   * @throws Error when the input is not valid, or the data cannot be written in the link's media type.
   */
  request(values?: { input?: Json | undefined; data?: Json | undefined }): LinkRequest;
}

/** The properties of the same names of one `<schema-form>`. */
export interface LinkFormPart {
  readonly schema: JsonObject;
  readonly schemas: Record<string, unknown>;
  readonly value: Json | undefined;
}

/** Can be passed to `fetch(request.url, request)`. */
export interface LinkRequest {
  readonly method: Method;
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body?: string | FormData;
}

export interface ResolvedLinks {
  readonly links: Link[];
  /** One for each link description that had to be left out, with the cause and its place in the schema. */
  readonly problems: SchemaError[];
}
