import type { Example } from './example.js';

export const checkout: Example = {
  id: 'checkout',
  name: 'Checkout',
  shows: 'Variants, lists',
  tip: 'Switch the way of delivery or payment, and switch back: the form remembers what you typed in each.',
  schema: {
    title: 'Your order',
    type: 'object',
    required: ['delivery', 'payment', 'items', 'terms'],
    properties: {
      delivery: {
        oneOf: [
          {
            title: 'To my address',
            type: 'object',
            required: ['method', 'street', 'town'],
            properties: { method: { const: 'post' }, street: { type: 'string' }, town: { type: 'string' } },
          },
          {
            title: 'I will collect it',
            type: 'object',
            required: ['method', 'shop'],
            properties: {
              method: { const: 'collect' },
              shop: { enum: ['Harbour', 'Old town', 'Station'] },
              day: { type: 'string', format: 'date' },
            },
          },
        ],
      },
      payment: {
        oneOf: [
          {
            title: 'Invoice',
            type: 'object',
            required: ['kind', 'email'],
            properties: {
              kind: { const: 'invoice' },
              email: { title: 'Send the invoice to', type: 'string', format: 'email' },
            },
          },
          {
            title: 'Gift card',
            type: 'object',
            required: ['kind', 'code'],
            properties: {
              kind: { const: 'gift-card' },
              code: { description: 'Eight letters or digits.', type: 'string', pattern: '^[A-Za-z0-9]{8}$' },
            },
          },
        ],
      },
      items: { type: 'array', minItems: 1, items: { $ref: '#/$defs/item' } },
      terms: { title: 'I accept the terms of sale', type: 'boolean', const: true },
    },
    $defs: {
      item: {
        title: 'Item',
        type: 'object',
        required: ['coffee', 'bags'],
        properties: {
          coffee: {
            oneOf: [
              { const: 101, title: 'Ethiopia, light roast' },
              { const: 102, title: 'Colombia, medium roast' },
              { const: 103, title: 'Sumatra, dark roast' },
            ],
          },
          bags: { type: 'integer', minimum: 1, maximum: 20, default: 1 },
        },
      },
    },
  },
  uiSchema: { items: { 'ui:layout': 'table' } },
  value: {
    delivery: { method: 'post', street: '12 Example Road', town: 'Leeds' },
    payment: { kind: 'invoice', email: 'orders@example.com' },
    items: [{ coffee: 101, bags: 2 }],
    terms: true,
  },
};
