import { Form, type FormField } from '../core.js';
import { fieldsOf } from './moves.js';

const pointerTo = ({ pointer }: FormField, key: string | number) =>
  `${pointer}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;

/** The members of an object or a list. As in JSON, one that is `undefined` is not there. */
const membersOf = (value: unknown) =>
  new Map(typeof value === 'object' && value ? Object.entries(value).filter(([, part]) => part !== undefined) : []);

function unreachable(form: Form, field: FormField): string | undefined {
  const { value, children, pointer } = field;
  const members = membersOf(value);
  // A tag property is a field too, although it is not among the children.
  const held = [...members.keys()].map((key) => form.field(pointerTo(field, key)));
  const stale = [...children, ...held].find((child) => {
    if (!child) return false;
    const part: unknown = members.get(String(child.name));
    return child.value !== part || child.pointer !== pointerTo(field, child.name!);
  });
  if (stale) return `"${stale.pointer}" is out of step with the value`;
  if (field.control || value === undefined || value === null) return undefined;
  if (field.kind === 'none') return field.variants.length > 0 ? undefined : `"${pointer}" has no control`;
  const lost = [...members.keys()].find((_, index) => !held[index]);
  return lost === undefined ? undefined : `"${lost}" in "${pointer}" has no field`;
}

/** What a form gets wrong of the promises that hold at all times, if anything. */
export function brokenPromise(form: Form): string | undefined {
  const { value, status, invalidFields } = form;
  // Another form refuses a value that is no JSON.
  const problem = form.problem ?? new Form({ schema: true, value }).problem;
  if (problem) return problem.message;
  const root = form.field('')!;
  const fields = fieldsOf(root);
  if (root.value !== value) return 'The root is out of step with the value';
  const isFaulty = fields.some(({ unreadable, entryName }) => unreadable || entryName?.invalid);
  const isValid = value !== undefined && form.validate('flag').valid && !isFaulty;
  if (status.valid !== isValid) return `The form says ${status.valid}, and a fresh validation ${isValid}`;
  if (isValid && invalidFields.length > 0) return 'A valid value shows an error';
  const hidden = invalidFields.find((field) => !fields.includes(field));
  if (hidden) return `The error of "${hidden.pointer}" is on a field that is not drawn`;
  const unshown = status.errors.length - fields.flatMap(({ errors }) => errors).length;
  if (unshown !== 0) return 'The status and the fields show different errors';
  return fields.map((field) => unreachable(form, field)).find(Boolean);
}
