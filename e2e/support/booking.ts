const text = { type: 'string' };

/** A form with something for each layout to arrange. */
export const booking = {
  title: 'Booking',
  type: 'object',
  required: ['name', 'terms'],
  properties: {
    terms: { type: 'boolean', const: true },
    name: { type: 'string', minLength: 2, description: 'As in your passport.' },
    email: text,
    address: { properties: { street: text, city: { type: 'string', minLength: 2 } } },
    guests: {
      type: 'array',
      items: { title: 'Guest', properties: { name: text, age: { type: 'integer', minimum: 0 } } },
    },
  },
};

const bookingSections = [
  { title: 'You', fields: ['name', 'email'], columns: 2 },
  { title: 'Party', fields: ['address', 'guests'] },
  { title: 'Finish', fields: ['terms'] },
];

export function bookingLayout(layout?: string): object {
  return {
    'ui:layout': layout,
    'ui:sections': bookingSections,
    address: { 'ui:collapsed': true },
    guests: { 'ui:layout': 'table' },
  };
}
