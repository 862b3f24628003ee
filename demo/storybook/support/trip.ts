const text = (title: string, more: object = {}): object => ({ type: 'string', title, ...more });

/** A form with something for each layout to arrange. */
export const trip = {
  title: 'Book a trip',
  type: 'object',
  required: ['name', 'email'],
  properties: {
    name: text('Name', { minLength: 2 }),
    email: text('Email', { format: 'email' }),
    address: {
      title: 'Address',
      type: 'object',
      properties: { street: text('Street'), postcode: text('Postcode', { minLength: 4 }), city: text('City') },
    },
    guests: {
      title: 'Guests',
      type: 'array',
      items: {
        title: 'Guest',
        type: 'object',
        required: ['name'],
        properties: {
          name: text('Name'),
          age: { title: 'Age', type: 'integer', minimum: 0 },
          meal: { title: 'Meal', enum: ['Standard', 'Vegetarian', 'Vegan'] },
        },
      },
    },
    wishes: text('Wishes'),
  },
};

export const bookedTrip = {
  name: 'Sample Traveller',
  email: 'traveller@example.com',
  address: { street: '1 Harbour Road', postcode: '5003', city: 'Bergen' },
  guests: [
    { name: 'First guest', age: 41, meal: 'Vegetarian' },
    { name: 'Second guest', age: 9, meal: 'Standard' },
  ],
  wishes: 'Two rooms next to each other, on a low floor and away from the lift, if that can be done.',
};
