import { sameItems } from '../common/same-items.js';
import type { Action } from '../edits/action.js';
import { apply, isAllowed } from '../edits/apply.js';
import type { Field } from '../fields/field.js';
import { layoutCode } from '../fields/layout-code.js';
import { diff } from '../parts/diff.js';
import type { Part } from '../parts/part.js';
import { FormState } from '../state/form-state.js';
import { settle } from '../state/settle.js';
import { Configuration } from './configuration.js';
import { FEATURES } from './features.js';
import { FieldWork } from './field-work.js';
import { HostValues } from './host-values.js';
import { Listeners } from './listeners.js';
import { Loader } from './loader.js';
import type { FormOptions } from './options.js';
import { Snapshots } from './snapshots.js';
import { statusOf, type FormStatus } from './status.js';
import { Submission } from './submission.js';

/**
 * Runs a form's transactions: an action is applied, the form settles, and then all who listen hear of it, once.
 * Whatever changes a form goes through `transact`.
 */
export class Store {
  state = new FormState();
  options: FormOptions = {};
  readonly loader = new Loader(() => this.reconfigure());
  readonly config: Configuration = new Configuration(this);
  readonly listeners = new Listeners();
  readonly snapshots: Snapshots = new Snapshots(this);
  readonly work: FieldWork = new FieldWork(this);
  readonly host: HostValues = new HostValues(this);
  readonly submission: Submission = new Submission(this);
  status: FormStatus = statusOf(this, undefined);
  /** Not until the features are there, or the wrong labels and controls would flash. */
  hasFields = false;
  /** The step that the host has last heard of, or has set. */
  step: string | undefined;
  /** The step that the host has set, until another shows. A load starts there. */
  #givenStep: string | undefined;
  #isRunning = false;
  /** The record in which an edit has yet to be committed. */
  #uncommitted: FormState | undefined;
  /** What the subscribers last heard of, beside the fields. */
  #published: unknown[] = [];

  get problem(): Error | undefined {
    const { source, plugins } = this.config;
    return source.error ?? this.state.problem ?? plugins.find(({ problem }) => problem)?.problem;
  }

  get loading(): boolean {
    return this.config.source.loading || this.config.loadingFeatures;
  }

  /** Runs some changes as one. A transaction inside another is a part of it. */
  transact<T>(work: () => T): T {
    if (this.#isRunning) return work();
    this.#isRunning = true;
    try {
      const outcome = work();
      settle(this.state);
      this.submission.readErrors();
      this.config.followErrors();
      settle(this.state);
      return outcome;
    } finally {
      this.#isRunning = false;
      this.#publish();
    }
  }

  turnTo(step = this.#givenStep): void {
    if (step === undefined) return;
    this.state.setView(this.state.root, { page: (this.step = this.#givenStep = `${step}`) });
  }

  /** Something that the options call for has arrived. */
  reconfigure(): void {
    this.transact(() => this.config.apply());
  }

  /** Something that a check waited for has arrived. */
  readonly refresh = (): void => this.transact(() => this.state.refresh());

  /** Applies an action, unless the form's state or schema forbids it. @returns The field to move on to. */
  dispatch(action: Action): Field | undefined {
    return this.transact(() => {
      const { state } = this;
      settle(state);
      const field = state.fieldAt(action.pointer ?? '');
      if (!isAllowed(state, action, field)) return undefined;
      const run = () =>
        apply(state, action, field, FEATURES.dateReader.loaded?.readDate) ??
        this.config.plugins.map((plugin) => plugin.apply?.(action, field)).find(Boolean) ??
        undefined;
      if (action.origin === 'host' || action.type === 'setNameText') return run();
      if (action.type !== 'leave') return this.#edit(action, field, run);
      this.#finishTyping();
      run();
      if (field !== state.typingIn) return undefined;
      state.lastEdit!.isTyping = false;
      return void this.#commit();
    });
  }

  /** Applies an action of the user's, records it for undo, and tells the host. */
  #edit({ type }: Action, field: Field, run: () => Field | undefined): Field | undefined {
    const { state } = this;
    const { part: before, edited: wasEdited, history } = state;
    const isTyping = type === 'setText';
    const isStep = type === 'undo' || type === 'redo';
    const ofRow = field.isSlot && /^(remove|move|copy|rename)$/.test(type);
    const subject = ofRow ? field.parent! : field;
    if (!isTyping || field !== state.typingIn) history.close();
    const next = run();
    state.lastEdit = { field: subject, isTyping };
    settle(state, true);
    const hasChanged = state.value !== before.value;
    if (!isStep) {
      state.edited ||= hasChanged || type === 'restore';
      history.record({ before, after: state.part, wasEdited }, isTyping);
    }
    if (hasChanged || isTyping || isStep) {
      this.emit(before, subject.pointer, isTyping);
      this.submission.edited();
      for (const plugin of this.config.plugins) plugin.edited?.();
    }
    if (!isTyping) this.#commit();
    return next;
  }

  /** Tells the host of the value, when this transaction ends. @param before The version that it knew. */
  emit(before: Part | undefined, pointer = '', isTyping = false): void {
    const { onInput, onEdit } = this.options;
    const { part } = this.state;
    const { value } = part;
    this.host.emitted({ before: before ?? part, after: part, pointer, isTyping });
    this.#uncommitted = this.state;
    this.listeners.queue(() => onInput?.(value));
    this.listeners.queue(() => onEdit?.(before ? diff(before, part) : [{ op: 'replace', path: '', value: value! }]));
  }

  #finishTyping(): void {
    for (const plugin of this.config.plugins) plugin.finishTyping?.();
  }

  /** The user has finished typing. */
  finish(): void {
    this.#finishTyping();
    this.#commit();
  }

  #commit(): void {
    this.state.history.close();
    this.#announceCommit();
  }

  /** Tells a host that keeps the value of one that the user did not enter. */
  report(before: Part | undefined): void {
    const isTyping = this.#uncommitted === this.state;
    settle(this.state);
    if (before?.value === this.state.value) return;
    this.emit(before);
    if (!isTyping) this.#announceCommit();
  }

  #announceCommit(): void {
    const { onChange } = this.options;
    const { value } = this.state;
    if (this.#uncommitted !== this.state) return;
    this.#uncommitted = undefined;
    this.transact(() => this.listeners.queue(() => onChange?.(value)));
  }

  #publish(): void {
    const { state, config, problem } = this;
    this.hasFields = !!state.session && !problem && (this.hasFields || !config.loadingFeatures);
    const fieldsChanged = this.snapshots.expire();
    const ended = this.work.takeEnded();
    this.status = statusOf(this, this.status);
    const step = this.hasFields && layoutCode ? layoutCode.stepOf(state.root) : this.step;
    if (step !== this.step) {
      if (step && this.step) this.listeners.queue(() => this.options.onStep?.(step));
      [this.step, this.#givenStep] = [step, undefined];
    }
    const facts = [
      state,
      state.value,
      state.saved,
      state.refused,
      state.settings,
      this.status,
      problem,
      this.loading,
      this.loader.arrivals,
      this.hasFields,
    ];
    const isNews = fieldsChanged || !sameItems(facts, this.#published);
    this.#published = facts;
    for (const controller of ended) controller.abort();
    this.listeners.notify(isNews);
  }
}
