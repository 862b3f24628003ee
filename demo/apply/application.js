const text = (/** @type {string} */ title, more = {}) => ({ type: 'string', title, ...more });

/** @type {import('schema-form/server').ServerOptions} */
export const application = {
  name: 'application',
  schema: {
    type: 'object',
    required: ['name', 'email', 'born', 'plot', 'keepsAnimals', 'payment', 'agreed'],
    properties: {
      name: text('Full name', { 'ui:autocomplete': 'name' }),
      email: text('Email address', { format: 'email', 'ui:autocomplete': 'email' }),
      born: text('Date of birth', { format: 'date' }),
      plot: {
        title: 'Size of the plot',
        oneOf: [
          { const: 'half', title: 'Half a plot, 125 m²' },
          { const: 'full', title: 'A full plot, 250 m²' },
        ],
        'ui:widget': 'radio',
      },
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
        title: 'How will you pay the rent?',
        oneOf: [
          {
            title: 'By direct debit',
            required: ['by', 'iban'],
            properties: { by: { const: 'debit' }, iban: text('IBAN', { minLength: 15 }) },
          },
          { title: 'By invoice', required: ['by'], properties: { by: { const: 'invoice' } } },
        ],
      },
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
    'ui:sections': [
      { id: 'you', title: 'About you', fields: ['name', 'email', 'born'] },
      { id: 'plot', title: 'Your plot', fields: ['plot', 'keepsAnimals', 'animals', 'helpers'] },
      { id: 'rent', title: 'Rent', fields: ['payment', 'agreed'] },
    ],
  },
};
