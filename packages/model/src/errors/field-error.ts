import type { Params, SchemaNode } from '#validator';

/** An error, the form's own or a server's, as far as placing and wording it needs. It is shaped like an output unit. */
export interface FieldError {
  /** A JSON Pointer; absent for a failure of the whole submission. */
  readonly instanceLocation?: string | undefined;
  readonly keywordLocation?: string | undefined;
  readonly keyword?: string | undefined;
  readonly params?: Params | undefined;
  /** The schema that the keyword stands in, where it is known. */
  readonly node?: SchemaNode | undefined;
  /** Shown as it is. Without one, the form words the unit from its keyword. */
  readonly text?: string | undefined;
  /** The wording of a custom keyword or a lazy part. The schema's messages still replace it. */
  readonly sentence?: string | undefined;
  /** For a `oneOf` that several branches fit: those. */
  readonly matched?: readonly SchemaNode[] | undefined;
  /** For a union with no branch to prefer: what each branch objects to. */
  readonly alternatives?: readonly (readonly FieldError[])[] | undefined;
}

export function isMissing({ keyword }: FieldError): boolean {
  return keyword === 'required' || keyword === 'dependentRequired' || keyword === 'dependencies';
}

export function isAboutName({ keywordLocation = '' }: FieldError): boolean {
  return /(?<!\/properties)\/propertyNames(\/|$)/.test(keywordLocation);
}

/** Whether the schema allows nothing at all where the unit points. */
export function isForbidden({ keyword, params }: FieldError): boolean {
  return keyword ? /^(additional|unevaluated)/.test(keyword) : !!params;
}

export function isUnion(keyword: string | undefined): boolean {
  return keyword === 'oneOf' || keyword === 'anyOf';
}

/**
 * Whether a failure shows that a branch of a union is about another type or constant altogether.
 * @param depth How far below the union's value it is.
 */
export function rulesOut(keyword: string | undefined, depth: number): boolean {
  return keyword === 'const' || keyword === 'enum' ? depth <= 1 : keyword === 'type' && depth === 0;
}
