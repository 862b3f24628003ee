const text = (/** @type {string} */ title, more = {}) => ({ type: 'string', title, ...more });

/** @type {import('schema-form/server').ServerOptions} */
export const application = {
  name: 'application',
  layout: 'auto',
  schema: {
    type: 'object',
    required: [
      'firstName',
      'lastName',
      'email',
      'dateOfBirth',
      'town',
      'postcode',
      'plot',
      'keepsAnimals',
      'payment',
      'agreed',
    ],
    properties: {
      firstName: text('First name'),
      lastName: text('Last name'),
      email: text('Email address', { format: 'email' }),
      dateOfBirth: text('Date of birth', { format: 'date', 'ui:widget': 'date-parts' }),
      town: text('Town'),
      postcode: text('Postcode'),
      proof: text('Proof of address', { 'ui:widget': 'file', 'ui:maxSize': 500_000 }),
      plot: {
        title: 'Size of the plot',
        oneOf: [
          { const: 'half', title: 'Half a plot, 125 m²' },
          { const: 'full', title: 'A full plot, 250 m²' },
        ],
      },
      shed: { type: 'number', title: 'Size of your shed', maximum: 12, 'ui:suffix': 'm²' },
      keepsAnimals: { type: 'boolean', title: 'I want to keep hens or bees' },
      helpers: {
        type: 'array',
        title: 'Who else needs a key to the gate?',
        maxItems: 4,
        items: {
          type: 'object',
          title: 'Person',
          required: ['name'],
          properties: { name: text('Name'), age: { type: 'integer', title: 'Age', minimum: 16 } },
        },
      },
      payment: {
        title: 'Paying the rent',
        properties: { by: { title: 'How will you pay?' } },
        oneOf: [
          {
            title: 'By direct debit',
            required: ['by', 'iban'],
            properties: { by: { const: 'debit' }, iban: text('IBAN', { minLength: 15 }) },
          },
          { title: 'By invoice', required: ['by'], properties: { by: { const: 'invoice' } } },
        ],
      },
      donation: { type: 'number', title: 'Donation to the seed fund', minimum: 0, 'ui:currency': 'GBP' },
      agreed: { type: 'boolean', const: true, title: 'I have read the rules of the site' },
    },
    if: { required: ['keepsAnimals'], properties: { keepsAnimals: { const: true } } },
    then: {
      required: ['animals'],
      properties: { animals: text('Which animals, and how many?', { 'ui:widget': 'textarea' }) },
    },
  },
  uiSchema: {
    'ui:layout': 'steps',
    'ui:review': true,
    'ui:marks': 'optional',
    'ui:sections': [
      {
        id: 'you',
        title: 'About you',
        fields: ['firstName', 'lastName', 'email', 'dateOfBirth', 'town', 'postcode', 'proof'],
      },
      { id: 'plot', title: 'Your plot', fields: ['plot', 'shed', 'keepsAnimals', 'animals', 'helpers'] },
      { id: 'rent', title: 'Rent', fields: ['payment', 'donation', 'agreed'] },
    ],
  },
};
