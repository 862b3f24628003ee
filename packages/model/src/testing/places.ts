import { test } from 'vitest';
import type { FormOptions } from '../core.js';
import { Person } from './person.js';

interface Place {
  readonly pointer: string;
  schema(inner: object): object;
  value(inner: unknown): unknown;
}

const group = (it: object) => ({ type: 'object', properties: { it }, required: ['it'] });

const PLACES: Record<string, Place> = {
  'at the root': { pointer: '', schema: (inner) => inner, value: (inner) => inner },
  nested: { pointer: '/it/it', schema: (inner) => group(group(inner)), value: (it) => ({ it: { it } }) },
  'in a row': { pointer: '/0', schema: (items) => ({ type: 'array', items }), value: (inner) => [inner] },
  'behind a reference': {
    pointer: '/it',
    schema: (inner) => ({ ...group({ $ref: '#/$defs/inner' }), $defs: { inner } }),
    value: (it) => ({ it }),
  },
};

/** A person whose pointers and value are those of one part of the form. */
class PersonAt extends Person {
  base = '';

  override at(pointer: string) {
    return super.at(this.base + pointer);
  }

  override get value(): unknown {
    return this.at('').value;
  }

  override get errors(): string[] {
    return super.errors.map((error) => error.slice(this.base.length));
  }
}

interface Case {
  readonly schema: object;
  readonly value?: unknown;
  /** Definitions for the root of the schema. */
  readonly root?: object;
  /** Without a `mode`, the test runs in both. */
  readonly options?: FormOptions;
}

/** Tests that something holds of an object wherever it stands in a form. */
export function testEverywhere(name: string, given: Case, check: (person: Person) => unknown): void {
  const { schema, value = {}, root, options } = given;
  for (const mode of options?.mode ? [options.mode] : (['form', 'document'] as const))
    for (const [where, place] of Object.entries(PLACES))
      test(`${name}: ${where}, in a ${mode}`, async () => {
        const person = new PersonAt({ ...root, ...place.schema(schema) }, place.value(value), { ...options, mode });
        person.base = place.pointer;
        await check(await person.ready());
      });
}
