export const LIMITS = {
  /** Subschemas, in all documents together. */
  schemas: 500_000,
  /** Subschemas inside each other. */
  schemaDepth: 256,
  /** Subschemas being applied inside each other, through references too. */
  evaluationDepth: 1000,
  /** Applications of a subschema in one validation, answers from the cache included. */
  work: 1_000_000,
  /** What `validate` allows on top of `work` for each part of the value, so that a large one is not refused. */
  workPerValue: 20,
  /** Different sets of dynamic anchors in force. */
  scopes: 2000,
  /** Parts of a value: itself, its members, theirs and so on. */
  values: 2_000_000,
  /** Objects and arrays inside each other. */
  valueDepth: 256,
  outputUnits: 500_000,
};
