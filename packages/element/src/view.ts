import type { ReactiveElement } from 'lit';
import type { PressController } from './controllers/press-controller.js';
import type { Binding } from './field/binding.js';
import type { Field, Form } from './model.js';

/** What the elements inside a form may ask of it. */
export interface View {
  readonly host: ReactiveElement;
  readonly form: Form;
  /** The element around all that is drawn, from the first update on. */
  readonly container: HTMLElement;
  readonly press: PressController;
  /** The parts of the form's code that could not be loaded. */
  readonly missing: ReadonlySet<object>;
  /** What extensions change in each binding before it is drawn, such as its `widget`. */
  readonly adapters: ((binding: Binding) => void)[];
  /** A group's children in the order of its layout. */
  childrenOf?: ((field: Field) => readonly Field[]) | undefined;
  readonly disabled: boolean;
  readonly readOnly: boolean;
  /**
   * Runs a change that the person made, draws what it changed and tells the host.
   * @param typing Whether more is to come before the edit is committed.
   */
  edit<T>(change: (form: Form) => T, typing?: boolean): T;
  /** Moves the focus to a field's control, or to the first of these parts of its own that can take it. */
  focus(field: Field, parts?: readonly string[]): boolean;
  /**
   * Keeps `ready` waiting for something that is being loaded. If that fails, the form says that a part is missing.
   * @param part The same for each try at one thing, so that a later success ends the notice.
   */
  waitFor(work: Promise<unknown>, part?: object): void;
}
