import jsonPatch, { type Operation } from 'fast-json-patch';
import { compile, type OutputUnit } from 'schema-form/validator';
import { problem, type Answer } from '../../server/json-handler.js';
import { schema, type Customer } from '../customer.js';
import { FIRST_CUSTOMERS } from './first-customers.js';

const MOST_CHARACTERS = 100_000;
const NOT_FOUND = problem(404, 'There is no such customer.');

const validator = compile(schema, { assertFormats: true });
const etagOf = ({ revision }: Customer): string => `"${revision}"`;
const found = (customer: Customer): Answer => ({ status: 200, headers: { etag: etagOf(customer) }, body: customer });

/** The API, without HTTP: customers in memory. */
export class Customers {
  readonly #byId = new Map<string, Customer>(FIRST_CUSTOMERS.map((customer) => [customer.id, customer]));

  list(): Answer {
    return { status: 200, body: [...this.#byId.values()].map(({ id, name, email }) => ({ id, name, email })) };
  }

  get(id: string): Answer {
    const customer = this.#byId.get(id);
    return customer ? found(customer) : NOT_FOUND;
  }

  /** Stores all of a JSON Patch or nothing. @throws If it is none, or does not fit the record. */
  patch(id: string, ifMatch: string | undefined, patch: unknown): Answer {
    const before = this.#byId.get(id);
    if (!before) return NOT_FOUND;
    if (ifMatch === undefined) return problem(428, 'Send the ETag of the record in If-Match.');
    if (ifMatch !== etagOf(before)) return problem(412, 'Someone else has changed this customer.');
    const after = patched(before, patch);
    const errors = validator.validate(after).errors ?? this.#ownErrors(before, after as Customer);
    if (errors.length > 0) return { status: 422, body: { valid: false, errors } };
    if (JSON.stringify(after) === JSON.stringify(before)) return found(before);
    const stored = { ...(after as Customer), revision: before.revision + 1 };
    this.#byId.set(id, stored);
    return found(stored);
  }

  /** The rules that no schema can state. */
  #ownErrors(before: Customer, after: Customer): OutputUnit[] {
    const unit = (name: string, error: string): OutputUnit => ({
      valid: false,
      keywordLocation: '',
      instanceLocation: `/${name}`,
      error,
    });
    const changed = (['id', 'revision'] as const).filter((name) => after[name] !== before[name]);
    const owner = [...this.#byId.values()].find(
      ({ id, email }) => id !== before.id && email.toLowerCase() === after.email.toLowerCase(),
    );
    return [
      ...changed.map((name) => unit(name, 'Only the server sets this')),
      ...(owner ? [unit('email', `${owner.name} has this address already`)] : []),
    ];
  }
}

function patched(customer: Customer, patch: unknown): unknown {
  if (!Array.isArray(patch)) throw new Error('Send a JSON Patch: a list of operations.');
  let result: unknown = structuredClone(customer);
  for (const operation of patch as Operation[]) {
    result = jsonPatch.applyOperation(result, operation, true).newDocument;
    // Each `copy` can double the record, so a short patch could fill the memory.
    if (JSON.stringify(result).length > MOST_CHARACTERS) throw new Error('The record would be too large.');
  }
  return result;
}
