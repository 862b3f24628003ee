// It is built, so the type checker cannot count on the file.
declare module 'schema-form/custom-elements.json' {
  const manifest: unknown;
  export default manifest;
}
