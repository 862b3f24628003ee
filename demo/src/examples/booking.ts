import type { Example } from './example.js';

export const booking: Example = {
  id: 'booking',
  name: 'Booking',
  shows: 'Rules across fields',
  tip: 'With $data one field sets the rule for another. Move the departure before the arrival, or add a guest and pick them as the contact.',
  schema: {
    title: 'Book a cabin',
    type: 'object',
    required: ['arrival', 'departure', 'beds', 'guests', 'contact'],
    properties: {
      arrival: { type: 'string', format: 'date' },
      departure: { type: 'string', format: 'date', formatExclusiveMinimum: { $data: '1/arrival' } },
      beds: { type: 'integer', minimum: 1, maximum: 8 },
      guests: {
        description: 'No more guests than beds.',
        type: 'array',
        minItems: 1,
        maxItems: { $data: '1/beds' },
        items: { title: 'Guest', type: 'string', minLength: 1 },
      },
      contact: { title: 'Who is our contact?', enum: { $data: '/guests' } },
      extras: { type: 'array', uniqueItems: true, items: { enum: ['Bed linen', 'Firewood', 'Rowing boat'] } },
    },
  },
  value: { arrival: '2030-07-12', departure: '2030-07-19', beds: 4, guests: ['Ada', 'Grace'], contact: 'Ada' },
};
