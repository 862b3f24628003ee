import { isDecisive, type Form, type FormField } from '#model';
import { valueAttribute } from '../widgets/choice-value.js';
import { joinDate } from '../widgets/graphical/date-text.js';

/** What the user has changed in one control, or one group of them, of a server-rendered page. */
export interface Answer {
  readonly pointer: string;
  /** Which of its field's controls it is: nothing for the value, `-n` for an entry's name, `-v0` for a picker. */
  readonly suffix: string;
  /** That of its inputs, or `select` or `textarea`. */
  readonly type: string;
  /** Its text, or the `value` of all that is chosen. */
  readonly values: readonly string[];
}

export function suffixOf(part: string, id: string | null): string {
  return part === 'key' ? '-n' : part === 'variant' ? id!.slice(id!.lastIndexOf('-')) : '';
}

/** The `value` of each choice in HTML. One that would not come back as it is, or not be told from another, gets its position. */
export function choiceTokens({ choices = [] }: FormField): string[] {
  const taken = new Set<string>();
  return choices.map((choice, index) => {
    const text = valueAttribute(choice);
    return /^(?!#)[^\p{Cc}\p{Cs}]+$/u.test(text) && !taken.has(text) && taken.add(text) ? text : `#${index}`;
  });
}

/** Whether an input gives back what it was rendered with. A browser respells line breaks, and drops zero seconds. */
export function isSameText(type: string, rendered: string, text: string): boolean {
  const plain = (one: string) =>
    (type.includes('time') ? one.replace(/(:\d\d):00(\.0+)?$/, '$1') : one)
      .replace(/\r\n?/g, '\n')
      .replace(/[\0\p{Cs}]/gu, '\ufffd');
  return plain(rendered) === plain(text);
}

/**
 * Gives the answers of a page to its form, as a user would have. So the form refuses what it would refuse them.
 * @param focused The pointer of a field that the user has not left yet.
 */
export function enterAnswers(form: Form, answers: readonly Answer[], focused?: string): void {
  const ofValues = answers.filter(({ suffix }) => !suffix);
  // An answer that may hide or lock others comes after them.
  const decisive = new Set(ofValues.filter(({ pointer }) => isDecisive(form, pointer)).reverse());
  let waiting = [...ofValues.filter((answer) => !decisive.has(answer)), ...decisive];
  // One answer may hide a field that a later one shows again.
  for (let count = Infinity; waiting.length < count;) {
    count = waiting.length;
    waiting = waiting.filter((answer) => {
      const field = form.field(answer.pointer);
      if (!field || field.readOnly || field.disabled) return true;
      enter(field, answer);
      if (answer.pointer !== focused) field.leave(true);
      return false;
    });
  }
  // These change what is in a field, or its pointer, so they come last and from the inside out.
  for (const { pointer, suffix, values } of answers.filter(({ suffix }) => suffix).reverse()) {
    const field = form.field(pointer);
    const [text = ''] = values;
    if (suffix === '-n') field?.rename(text);
    else pick(field?.variants[Number(suffix.slice(2))], text);
  }
}

function pick(picker: FormField['variants'][number] | undefined, text: string): void {
  if (!text) picker?.pick(-1);
  else if (picker?.options[Number(text)]) picker.pick(Number(text));
}

function enter(field: FormField, { type, values }: Answer): void {
  const [text = ''] = values;
  if (type === 'checkbox' && field.kind === 'boolean') return field.setChecked(values.length > 0);
  if (type === 'text' && values.length === 3) return field.setText(...joinDate(field.lang, values));
  if (!/^(checkbox|radio|select)/.test(type)) return field.setText(text.replace(/\r\n?/g, '\n'));
  if (type !== 'checkbox' && !text) return field.setValue(undefined);
  const chosen = new Set(values);
  choiceTokens(field).forEach((token, index) => {
    const choice = field.choices![index]!;
    if (chosen.has(token) ? !choice.selected : choice.selected && type === 'checkbox') choice.choose(chosen.has(token));
  });
}
