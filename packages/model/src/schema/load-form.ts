import { SchemaError, type CompileOptions } from '#validator';
import { FORM_LIMITS } from '../common/limits.js';
import { provideExtras } from './extras.js';
import { compileForm, type FormSchema } from './form-schema.js';

/** Compiles, and loads the documents that turn out to be missing. `load` gives `undefined` for one it will not get. */
export async function loadForm(
  schema: unknown,
  options: CompileOptions,
  load: (uri: string) => unknown,
): Promise<FormSchema> {
  provideExtras();
  const schemas = { ...options.schemas };
  const asked = new Set<string>();
  for (;;) {
    try {
      return compileForm(schema, { ...options, schemas });
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const missing = error.missing.filter((uri) => !asked.has(uri));
      if (missing.length === 0) throw error;
      if (asked.size + missing.length > FORM_LIMITS.documents) {
        throw new SchemaError(`The schema refers to more than ${FORM_LIMITS.documents} documents`, error.location);
      }
      const loads = missing.map(async (uri) => {
        asked.add(uri);
        try {
          const document = await load(uri);
          if (document !== undefined && document !== null) schemas[uri] = document;
        } catch (cause) {
          const reason = cause instanceof Error ? cause.message : String(cause);
          throw Object.assign(
            new SchemaError(reason.includes(uri) ? reason : `"${uri}" could not be loaded: ${reason}`, error.location),
            { cause },
          );
        }
      });
      await Promise.all(loads);
    }
  }
}
