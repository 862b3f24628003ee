import { expect, test } from 'vitest';
import { signUp } from '../src/examples/sign-up.js';
import { checkSubmission } from './check-submission.js';

const check = (changes) => checkSubmission({ schema: signUp.schema, value: { ...signUp.value, ...changes } });

test('accepts a valid value with a free name', () => {
  expect(check({ username: 'ada-2' })).toEqual({ status: 200, body: { valid: true } });
});

test("answers with the validator's errors and its own", () => {
  const { status, body } = check({ username: 'Grace', email: 'none' });
  expect(status).toBe(422);
  expect(body.errors).toContainEqual(expect.objectContaining({ instanceLocation: '/email', keyword: 'format' }));
  expect(body.errors.at(-1)).toMatchObject({ instanceLocation: '/username', error: expect.stringContaining('taken') });
});
