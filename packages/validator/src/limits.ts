export const LIMITS = {
  /** Subschemas, in all documents together. */
  schemas: 500_000,
  /** Subschemas inside each other. */
  schemaDepth: 256,
  /** Subschemas being applied inside each other, through references too. */
  evaluationDepth: 1000,
};
