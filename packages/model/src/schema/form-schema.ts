import { compileCommon, type CompileOptions, type Registry } from '../validator.js';
import { FORM_KEYWORDS } from './form-keywords.js';

/** A schema compiled the way a form needs it. */
export type FormSchema = Registry;

/** @throws SchemaError with something `missing` when it takes `loadForm` to compile the schema. */
export function compileCommonForm(schema: unknown, options: CompileOptions, compile = compileCommon): FormSchema {
  return compile(schema, {
    ...options,
    assertFormats: options.assertFormats ?? true,
    dataReferences: true,
    keywords: { ...FORM_KEYWORDS, ...options.keywords },
  });
}
