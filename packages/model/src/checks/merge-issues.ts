import { isUnion, type FieldError } from '../errors/field-error.js';
import { place } from '../errors/placement.js';
import type { Field } from '../fields/field.js';

/** An issue of Standard Schema, with what Zod, Valibot and ArkType add to tell its kind. */
interface Issue {
  readonly message: string;
  readonly code?: unknown;
  readonly type?: unknown;
}

const REFINEMENT = /^(custom|predicate|(\w+_)?check(_items)?)$/;

/** The libraries' default messages, which are written for developers, and in English. */
const STOCK = new Map([
  [
    'zod',
    /^(Invalid (input|string|option|number|ISO|(email address|URL|UUID|IPv. address)$)|Too (small|big):|Unrecognized)/,
  ],
  ['valibot', /^Invalid [\w -]+: (Expected|Received) /],
  ['arktype', /(^|^\S+ |^value at \S+ )must be/],
]);

/**
 * A Standard Schema repeats much of what its JSON Schema has found. Of two messages for one failure, the author's wins
 * over the form's, and the form's over the library's default. A refinement is a failure of its own.
 * @param theirs The units that were read from the issues.
 * @param decides Whether the JSON Schema was made from it, and so only gives words to what the library finds.
 */
export function mergeIssues(
  root: Field,
  own: readonly FieldError[],
  theirs: readonly FieldError[],
  vendor: string,
  issues: readonly Issue[],
  decides: boolean,
): FieldError[] {
  const fieldsOf = (unit: FieldError) => {
    const fields: Field[] = [];
    place(root, unit, (field) => fields.push(field));
    return fields;
  };
  const refinements = new Set<unknown>(
    issues.filter(({ code, type }) => REFINEMENT.test(String(code ?? type))).map(({ message }) => message),
  );
  const refused = theirs.filter(({ text }) => !refinements.has(text)).flatMap(fieldsOf);
  const isConfirmed = confirmedBy(refused);
  own = own.flatMap(oneForEachMissing);
  if (decides) own = own.filter((unit) => isFormsOwn(unit) || fieldsOf(unit).some((field) => isConfirmed(field, unit)));
  const failing = new Set(own.flatMap(fieldsOf));
  const around = new Set([...failing].flatMap((field) => field.path));
  const reworded = new Set<Field>();
  const kept = theirs.filter((unit) => {
    if (refinements.has(unit.text)) return true;
    const fields = fieldsOf(unit);
    if (!unit.text || STOCK.get(vendor)?.test(unit.text)) return !fields.some((field) => around.has(field));
    for (const field of fields) reworded.add(field);
    return true;
  });
  // The libraries write a format twice: by its name, and as a pattern.
  const formats = new Set(own.flatMap(({ keyword, node }) => (keyword === 'format' ? [node] : [])));
  const rest = own
    .filter(({ keyword, node }) => keyword !== 'pattern' || !formats.has(node))
    .filter((unit) => !fieldsOf(unit).every((field) => reworded.has(field)));
  return [...rest, ...kept];
}

/** What no library knows of: a value range, `$data` or a custom keyword. */
function isFormsOwn({ text, sentence, params }: FieldError): boolean {
  return (text ?? sentence ?? params?.range ?? params?.$data) !== undefined;
}

/** The two may place the failure of a union differently: on the union, or on a field in one of its branches. */
function confirmedBy(refused: readonly Field[]): (field: Field, unit: FieldError) => boolean {
  const exact = new Set(refused);
  const around = new Set(refused.flatMap(({ path }) => path));
  const isRefusedUnion = (above: Field) => exact.has(above) && above.shape.applied.followed.length > 0;
  return (field, { keyword }) => (isUnion(keyword) ? around : exact).has(field) || field.path.some(isRefusedUnion);
}

function oneForEachMissing(unit: FieldError): FieldError[] {
  const missing = unit.params?.missing;
  return Array.isArray(missing)
    ? missing.map((name) => ({ ...unit, params: { ...unit.params, missing: [name] } }))
    : [unit];
}
