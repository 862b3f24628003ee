import type { Example } from './example.js';

export const signUp: Example = {
  id: 'sign-up',
  name: 'Sign-up',
  shows: 'Conditions, server errors',
  tip: 'This form is valid, but only the server knows that the name “ada” is taken. Send it, and the answer lands on the field.',
  schema: {
    title: 'Create your workspace',
    type: 'object',
    required: ['username', 'email', 'plan'],
    // In the schema, so that the layout goes when a visitor pastes their own over it.
    'ui:columns': 2,
    properties: {
      username: { type: 'string', minLength: 3, maxLength: 30 },
      email: { type: 'string', format: 'email' },
      plan: {
        description: 'A paid plan asks for billing details.',
        'ui:span': 2,
        oneOf: [
          { const: 'free', title: 'Free, for personal projects' },
          { const: 'team', title: 'Team, €8 a seat each month' },
          { const: 'business', title: 'Business, €15 a seat each month' },
        ],
      },
      invitations: {
        title: 'Invite colleagues',
        type: 'array',
        maxItems: 10,
        uniqueItems: true,
        items: { title: 'Colleague', type: 'string', format: 'email' },
      },
    },
    if: { required: ['plan'], properties: { plan: { enum: ['team', 'business'] } } },
    then: {
      required: ['billing'],
      properties: {
        billing: {
          type: 'object',
          required: ['company', 'seats'],
          'ui:columns': 2,
          properties: {
            company: { type: 'string' },
            seats: { type: 'integer', minimum: 2, default: 5 },
          },
        },
      },
    },
  },
  value: {
    username: 'ada',
    email: 'ada@example.com',
    plan: 'team',
    billing: { company: 'Example Engines', seats: 5 },
    invitations: ['design@example.com'],
  },
  serverErrors: { valid: false, errors: [{ instanceLocation: '/username', error: 'That name is taken.' }] },
};
