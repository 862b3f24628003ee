import type { CompileOptions } from '#validator';
import { provideExtras } from './extras.js';
import { compileForm, preparedSchemas } from './form-schema.js';

/** A compiled schema that any number of forms can take as their `schema`. */
export class PreparedSchema {
  /** @throws SchemaError when the schema is broken, or refers to a document that is not in `options.schemas`. */
  constructor(schema: object | boolean, options?: CompileOptions) {
    provideExtras();
    preparedSchemas.set(this, compileForm(schema, options));
  }
}
