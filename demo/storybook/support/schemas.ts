// Parts that several stories share.

export const address = {
  type: 'object',
  required: ['street', 'town', 'postcode'],
  properties: {
    street: { type: 'string' },
    town: { type: 'string' },
    postcode: { type: 'string', pattern: '^\\d{5}$', examples: ['10115'] },
  },
};

export const payment = {
  title: 'Payment',
  oneOf: [
    {
      title: 'Card',
      type: 'object',
      required: ['method', 'number'],
      properties: {
        method: { const: 'card' },
        number: { type: 'string', title: 'Card number', pattern: '^[\\d ]{12,23}$', examples: ['4242 4242 4242 4242'] },
        holder: { type: 'string', title: 'Name on the card' },
      },
    },
    {
      title: 'Direct debit',
      type: 'object',
      required: ['method', 'iban'],
      properties: {
        method: { const: 'debit' },
        iban: { type: 'string', title: 'IBAN', minLength: 15 },
        holder: { type: 'string', title: 'Account holder' },
      },
    },
  ],
};

export const signUp = {
  type: 'object',
  title: 'Create an account',
  required: ['name', 'email', 'password', 'terms'],
  properties: {
    name: { type: 'string', title: 'User name', minLength: 3 },
    email: { type: 'string', format: 'email' },
    password: { type: 'string', writeOnly: true, minLength: 12, description: 'At least 12 characters.' },
    newsletter: { type: 'boolean', title: 'Send me the newsletter' },
    terms: { type: 'boolean', title: 'I accept the terms', const: true },
  },
};

export const account = { name: 'ada', email: 'ada@example.com', password: 'a long sentence', terms: true };
