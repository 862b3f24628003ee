import type { JsonPatch } from '../parts/diff.js';
import type { Text } from '../i18n/language.js';
import type { Draft } from '../records/write-draft.js';
import type { RecordKey } from '../state/form-state.js';

export interface SaveRequest<T = unknown> {
  readonly recordKey: RecordKey | undefined;
  /** The record that `patch` starts from. */
  readonly saved: T;
  readonly value: T;
  readonly patch: JsonPatch;
}

// Methods, so that a function may declare the type of its record.

/** Gives the stored record or nothing. What it rejects with may be errors, or have them as `errors`. */
export type SaveRecord = { save(request: SaveRequest): unknown }['save'];

/** A number or text that grows with each save of a record. */
export type VersionOf = { versionOf(record: unknown): number | string | undefined }['versionOf'];

/** Another value that is offered for a field. */
export interface Proposal {
  readonly pointer: string;
  /** `undefined` offers to remove it. */
  readonly value: unknown;
  /** Who offers it: `server` for a conflict with `saved`, else the `by` of `propose`. */
  readonly by: string;
}

/** A proposal as it stands at a field. */
export interface ShownProposal extends Proposal {
  /** Whether it is a conflict with `saved`. */
  readonly isConflict: boolean;
  readonly text: Text;
  /** What would be wrong with it. */
  readonly errors: readonly string[];
}

export interface ProposeOptions {
  /** The name that the user sees at each proposal. */
  readonly by?: string | undefined;
  /** The last value of the same stream. What is the same in it is not offered again. */
  readonly since?: unknown;
}

export interface ProposalReport {
  /** The pointers of the proposals that were made. */
  readonly proposed: readonly string[];
  /** The pointers of the parts that the user cannot edit. */
  readonly dropped: readonly string[];
  /** What would be wrong with the value if all proposals were accepted. */
  readonly errors: readonly { readonly pointer: string; readonly message: string }[];
}

export interface DraftReport {
  /** For the developer: why the draft could not be restored in full. Empty if it was. */
  readonly warnings: readonly string[];
}

export interface LeaveDetail {
  readonly recordKey: RecordKey | undefined;
  readonly draft: Draft;
}
