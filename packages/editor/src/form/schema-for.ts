/** Gives the schema for one document of the file, or nothing to have one inferred. */
export type SchemaFor = (value: unknown, index: number) => object | boolean | undefined;
