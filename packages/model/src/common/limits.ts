import { SchemaError } from '#validator';

export const FORM_LIMITS = {
  /** Fields in one form. */
  fields: 60_000,
  /** Subschemas that one load or edit applies to fields or tries on their values. Ten choices count as one. */
  work: 400_000,
  /** A load that meets a limit after this many fields is tried again, with its deep groups folded. */
  largeLoad: 10_000,
  /** Fields inside each other. */
  depth: 100,
  /** An optional part with more fields than this waits for its `add` button. */
  optionalFields: 60,
  /** A select with more choices than this becomes a combobox. */
  selectChoices: 300,
  /** Rounds in which defaults, conditions and computed values may change each other. */
  rounds: 100,
  /** Documents that one schema may load. */
  documents: 500,
};

/** @param changing The pointers of the values that the last round has changed. */
export function checkRound(round: number, changing: () => readonly string[]): void {
  if (round < FORM_LIMITS.rounds) return;
  const pointers = changing()
    .slice(0, 10)
    .map((pointer) => `"${pointer}"`);
  throw new SchemaError(`The values at ${pointers.join(', ') || '""'} change each other in a circle`, '#');
}
