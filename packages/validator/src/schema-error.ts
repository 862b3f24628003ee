/** The schema is broken, refers to something that is not there, or is past a limit. */
export class SchemaError extends Error {
  override name = 'SchemaError';

  /**
   * @param location Where in the schema, as a URI with a JSON Pointer fragment.
   * @param missing The documents that were referred to and not supplied, when that is the cause.
   */
  constructor(
    reason: string,
    readonly location: string,
    readonly missing: readonly string[] = [],
  ) {
    super(`${reason} (at ${location})`);
  }
}
