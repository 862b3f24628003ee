import type { Field } from '../../fields/field.js';
import { pair } from '../../parts/pair.js';
import { newPart, rowsOf, type Part } from '../../parts/part.js';
import { withRows } from '../../parts/with-value.js';
import { placeIn, placeOfField, withoutSecrets } from '../../records/secrets.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf, restored } from '../../state/original.js';

/** The rows that a list was loaded with and has no more, each with the index that it had. */
export function removedRows(form: FormState, list: Field): [index: number, Part][] {
  const original = list.kind === 'list' ? originalOf(form, list) : undefined;
  if (!Array.isArray(original?.value) || original.value === list.value) return [];
  const staying = new Set(pair(original, list.part));
  return [...rowsOf(original).entries()].filter(([, row]) => row.value !== undefined && !staying.has(row));
}

export function rowText(list: Field, index: number, row: Part): string {
  const { value = '' } = withoutSecrets(row, placeIn(placeOfField(list), index));
  const text = typeof value === 'string' ? value : JSON.stringify(value, null, 1).replace(/^\W+|["\n]|\W+$/g, '');
  return text.slice(0, 200);
}

/** Puts one of them back, after the nearest row that was before it. */
export function restoreRow(form: FormState, list: Field, index: number): void {
  const [, row] = removedRows(form, list).find(([other]) => other === index) ?? [];
  if (!row) return;
  const original = originalOf(form, list)!;
  const before = new Set(rowsOf(original).slice(0, index));
  const at = pair(original, list.part).findLastIndex((old) => before.has(old)) + 1;
  const again = restored({ ...newPart(undefined), origin: row.origin, loaded: row.value }, row);
  form.put(list, withRows(list.part, rowsOf(list.part).toSpliced(at, 0, again)));
}
