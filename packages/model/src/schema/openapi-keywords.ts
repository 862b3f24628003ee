import { complainOf, isObject, missingFrom, required, type BuiltInKeyword, type SchemaNode } from '#validator';
import { memoize } from '../common/memoize.js';
import { closure, isReadOnly, propertyIn, requiredIn } from './closure.js';

// Where a form follows OpenAPI and departs from the verdict of JSON Schema.

/** The keywords whose subschemas apply to the same value as the schema around them, and must hold. */
const PART_OF_PARENT = /^(allOf|then|else|dependencies|dependentSchemas)$/;

/** Remembered, as each of hundreds of conditions asks about the schema around it. */
const readOnlyNames = memoize((node: SchemaNode): string[] => {
  const names: string[] = [];
  for (const part of closure([node]))
    part.map('properties').forEach((source, name) => isReadOnly([source]) && names.push(name));
  return names;
});

/** Whether a property that a schema requires is `readOnly`, and so the server's to fill. */
function isServerFilled(node: SchemaNode, name: string): boolean {
  const around = [node];
  while (PART_OF_PARENT.test(around[0]!.keyword ?? '')) around.unshift(around[0]!.parent!);
  // In a test, `required` only asks whether the property is there.
  if (around[0]!.keyword === 'if' || around[0]!.keyword === 'not') return false;
  return around.some((part) => readOnlyNames(part).includes(name)) && isReadOnly(propertyIn(closure(around), name));
}

export const OPENAPI_KEYWORDS: Record<string, BuiltInKeyword> = {
  nullable: {
    order: -1,
    compile: (allowed) => (allowed === true ? (instance, run) => void (instance === null && run.stop()) : undefined),
  },
  required: {
    compile(names, context) {
      const check = required.compile!(names, context);
      const { node } = context;

      if (!Array.isArray(names)) return check;
      return (instance, run) => {
        const missing = isObject(instance) ? missingFrom(instance, askedBy(node)) : [];
        if (missing.length > 0) run.fail(...complainOf(missing));
      };
    },
  },
};

/** The properties that a schema requires of the user. */
const askedBy = memoize((node: SchemaNode): string[] =>
  requiredIn([node]).filter((name) => !isServerFilled(node, name)),
);
