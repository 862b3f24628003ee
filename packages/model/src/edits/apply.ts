import type { Field } from '../fields/field.js';
import { layoutCode } from '../fields/layout-code.js';
import type { FormState } from '../state/form-state.js';
import { abilitiesOf, canStep, isEditable } from '../state/permissions.js';
import type { Action } from './action.js';
import { amend } from './amend.js';
import { check, choose } from './choosing.js';
import { leave, reveal } from './errors.js';
import { pasteText, type DateReader } from './paste-text.js';
import { rename, typeName } from './rename.js';
import { add, move, remove } from './rows.js';
import { leaveEmpty, refuseText, setWhole, typeText } from './typing.js';
import { pick } from './variants.js';

/** Whether the form's state and schema let an action happen to its field. */
export function isAllowed(form: FormState, action: Action, field: Field): boolean {
  const { type, pointer } = action;
  if (type === 'undo' || type === 'redo') return canStep(form, type);
  if (pointer === undefined) return true;
  if (form.problem || !form.session || field.pointer !== pointer) return false;
  switch (action.type) {
    case 'leave':
      return true;
    case 'add':
    case 'remove':
    case 'copy':
      return !!abilitiesOf(form, field)[action.type];
    case 'move':
      return !!abilitiesOf(form, field)[action.by < 0 ? 'moveUp' : 'moveDown'];
    default:
      return isEditable(form, field);
  }
}

/** Writes what an action means into the form's parts. @returns The field to move on to, if there is one. */
export function apply(form: FormState, action: Action, field: Field, readDate?: DateReader): Field | undefined | void {
  switch (action.type) {
    case 'setText':
      return typeText(form, field, action.text, action.partial);
    case 'paste':
      return pasteText(form, field, action.text, readDate);
    case 'refuseText':
      return refuseText(form, field, action.text);
    case 'setValue':
      return setWhole(form, field, action.value);
    case 'leaveEmpty':
      return leaveEmpty(form, field);
    case 'setChecked':
      return check(form, field, action.checked);
    case 'choose':
      return choose(form, field, action.choice, action.selected);
    case 'pick':
      return pick(form, field, action.picker, action.option);
    case 'add':
      return add(form, field);
    case 'remove':
      return remove(form, field);
    case 'move':
      return move(form, field, action.by);
    case 'copy':
      return form.put(field.parent!, layoutCode!.withCopyOf(field));
    case 'setNameText':
      return typeName(form, field, action.text);
    case 'rename':
      return rename(form, field, action.name);
    case 'leave':
      return leave(form, field, action.withChildren);
    case 'undo':
    case 'redo': {
      const [part, edited] = form.history.step(action.type, form.part, form.edited);
      form.edited = edited;
      return form.replace(part, 'view');
    }
    case 'restore':
      return form.load(action.value, form.saved.value);
    case 'replace':
      return form.replace(action.part, action.mode);
    case 'amend':
      return amend(form, action.part, action.mode);
    case 'reveal':
      return reveal(
        form,
        action.pointers.map((pointer) => form.fieldAt(pointer)),
      );
  }
}
