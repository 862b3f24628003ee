import type { Json } from '#validator';
import type { Control } from '../schema/control.js';
import type { Part } from './part.js';

/** Why what the user typed is not in the value. */
export type Fault =
  | 'notNumber'
  | 'tooPrecise'
  | 'ambiguousNumber'
  | 'notJson'
  | 'partialDate'
  | 'earlyYear'
  | 'noChoice'
  | 'uploadFailed'
  | 'nameTaken'
  | 'noName';

/** The text in an input, where the value does not give it back. */
export interface Typed {
  readonly text: string;
  readonly fault?: Fault | undefined;
  /** The control being typed in. It stays until it is left, although the value may ask for another. */
  readonly control?: Control | undefined;
  /** The input has been empty on the way to this text. */
  readonly wasEmpty?: boolean | undefined;
}

/** A choice by its value and, where several have that value, its position among those. */
export interface Chosen {
  readonly value: Json;
  readonly nth?: number | undefined;
  /** The label that a source gave it. */
  readonly title?: Json | undefined;
}

/** What the user did to a field that its value cannot tell. It is plain data, and a draft stores it. */
export interface Input {
  /** It, or something in it, was edited. `false` for a row that was added and not filled in yet. */
  readonly edited?: boolean | undefined;
  /** Its errors show, those about missing values aside. */
  readonly touched?: boolean | undefined;
  /** It was there at a submit, so all its errors show. */
  readonly submitted?: boolean | undefined;
  /** A group that waits for `add` is open. */
  readonly opened?: boolean | undefined;
  /** It was added by name, or emptied, and keeps its field while it waits for a value. */
  readonly added?: boolean | undefined;
  /** It is read-only, and its error is being mended. */
  readonly unlocked?: boolean | undefined;
  /** It was edited while it had an error, so it shows although `ui:widget` hides it. */
  readonly hadError?: boolean | undefined;
  /** Its default would cause an error, and so is left out. */
  readonly noDefault?: boolean | undefined;
  /** Its variant follows what is typed: a number, or else text. `false` once the user has picked one. */
  readonly followsText?: boolean | undefined;
  /** It is a secret or a file that a server has, and has left out of the page. While it is empty it has no errors. */
  readonly withheld?: boolean | undefined;
  /** It is a secret or a file that the user has entered, and that a server has left out of its next page. */
  readonly lost?: boolean | undefined;
  /** How often this row was moved. When two rows change places, it tells which of them did. */
  readonly moves?: number | undefined;
  readonly typed?: Typed | undefined;
  /** In the name input of a map's entry. */
  readonly typedName?: Typed | undefined;
  readonly chosen?: Chosen | undefined;
  /** The index of the picked variant, by the id of its picker. */
  readonly picks?: Readonly<Record<string, number>> | undefined;
  /**
   * Data that an edit took out of the value, and that returns with its place: `property:` and a name for a conditional
   * field, `variant:` and an id for what a variant held, `type:` and a number for a value of another type.
   */
  readonly hidden?: Readonly<Record<string, Part>> | undefined;
  /** The order of the keys before some were removed, so that they return to their place. */
  readonly keyOrder?: readonly string[] | undefined;
  /** Properties that must have a field although their condition waits for an answer. */
  readonly wanted?: readonly string[] | undefined;
}

export const NO_INPUT: Input = Object.freeze({});

/** Whether some text of a field is not in the value. */
export function hasFault({ typed, typedName }: Input): boolean {
  return !!(typed?.fault ?? typedName?.fault);
}
