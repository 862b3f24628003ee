import type {
  Draft,
  DraftReport,
  Form,
  Json,
  JsonPatch,
  PatchOperation,
  Proposal,
  ProposalReport,
  ProposeOptions,
} from '#model';
import { ConfigurableElement } from './configurable-element.js';
import type { FormView } from './contract/view.js';
import { LAZY_MODULES } from './lazy-modules.js';

/** The members for editing a record: its changes, saving, proposals and drafts. */
export abstract class RecordElement<T> extends ConfigurableElement<T> {
  /** @internal Uses the form with all that is set, and renders what that has changed. */
  abstract withForm<T>(use: (form: Form, view: FormView) => T): T;

  /** Other values that are offered for some fields, such as the server's where both sides have changed one. */
  get proposals(): readonly Proposal[] {
    return this.withForm((form) => form.proposals);
  }

  /** What leads from the saved record, else from the loaded value, to `value`. A JSON Merge Patch throws for a `null`. */
  changes(format?: 'json-patch'): JsonPatch;
  changes(format: 'merge-patch'): Json;
  changes(format?: 'json-patch' | 'merge-patch'): Json {
    return this.withForm((form) => form.changes(format as 'merge-patch'));
  }

  /** Applies a JSON Patch whole, or throws and changes nothing. With `undoable` it counts as one edit by the user. */
  applyPatch(patch: readonly PatchOperation[], options?: { undoable?: boolean }): void {
    this.withForm((form) => form.applyPatch(patch, options));
  }

  /** Gives a valid value to `saveRecord`. Resolves to whether it was stored. */
  save(): Promise<boolean> {
    return this.withForm((form) => form.save());
  }

  /** Takes the value as it is now for the saved record. */
  markSaved(): void {
    this.withForm((form) => form.markSaved());
  }

  /** Offers each part of a partial value that differs, as a proposal. It changes no value. */
  propose(value: unknown, options?: ProposeOptions): Promise<ProposalReport> {
    return this.withForm((form) => form.propose(value, options));
  }

  /** Takes the proposal at a pointer, or all of them. */
  accept(pointer?: string): void {
    this.withForm((form) => form.accept(pointer));
  }

  /** Drops the proposal at a pointer, or all of them. */
  reject(pointer?: string): void {
    this.withForm((form) => form.reject(pointer));
  }

  /** All that the user did, as JSON, without secrets and files. */
  getDraft(): Promise<Draft> {
    return this.withForm((form) => form.getDraft());
  }

  /** Goes on from a draft, and says so if not all of it fits. Rejects for what is no draft, or one of another record. */
  async loadDraft(draft: unknown): Promise<DraftReport> {
    const report = await this.withForm((form) => form.loadDraft(draft));
    const records = report.warnings[0] && (await LAZY_MODULES.records.load());
    if (records) this.withForm((_, view) => records.warnOfDraft(view));
    return report;
  }
}
