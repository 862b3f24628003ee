import type { Json } from '#validator';
import type { Chosen } from '../parts/input.js';
import type { Part } from '../parts/part.js';

/** What the user does to one field. `FormField` says what each means. */
export type FieldAction =
  | { type: 'setText'; text: string; partial: boolean }
  | { type: 'paste' | 'refuseText' | 'setNameText'; text: string }
  | { type: 'setValue'; value: Json | undefined }
  | { type: 'setChecked'; checked: boolean }
  | { type: 'choose'; choice: Chosen; selected: boolean }
  | { type: 'pick'; picker: number; option: number }
  | { type: 'leaveEmpty' | 'add' | 'remove' | 'copy' }
  | { type: 'move'; by: number }
  | { type: 'rename'; name: string }
  | { type: 'leave'; withChildren: boolean }
  | DocumentAction;

/** Those that the plugin for document mode applies. */
export type DocumentAction =
  | { type: 'addProperty'; name: string }
  | { type: 'setNull'; isNull: boolean }
  | { type: 'include' | 'revert' | 'inherit' }
  | { type: 'restoreRow'; index: number };

/** What the user does to the whole form. */
export type FormAction =
  | { type: 'undo' | 'redo' }
  /** Loads a value that they had entered earlier. */
  | { type: 'restore'; value: Json | undefined }
  /** Takes a root part that was worked out for them: by a patch, a proposal or a draft. */
  | { type: 'replace'; part: Part; mode: 'edit' | 'load' | 'view' };

export type HostAction =
  /** With `edit`, data that the change hides leaves the value. */
  | { type: 'amend'; part: Part; mode: 'edit' | 'load' }
  /** Shows all errors in some fields, as a submit does. */
  | { type: 'reveal'; pointers: readonly string[] };

/** A change to a form, as data. */
export type Action =
  | ({ origin: 'user'; pointer: string } & FieldAction)
  | ({ origin: 'user'; pointer?: undefined } & FormAction)
  | ({ origin: 'host'; pointer?: undefined } & HostAction);
