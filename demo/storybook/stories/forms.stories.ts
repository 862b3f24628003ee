import { address, payment } from '../support/schemas.js';
import type { Story } from '../support/story.js';

export default { title: 'Forms' };

export const Checkout: Story = {
  args: {
    schema: {
      type: 'object',
      title: 'Checkout',
      required: ['email', 'lines', 'delivery', 'payment'],
      properties: {
        email: { type: 'string', format: 'email', description: 'We send the receipt here.' },
        lines: {
          type: 'array',
          title: 'Basket',
          minItems: 1,
          items: {
            type: 'object',
            required: ['product', 'quantity'],
            properties: {
              product: { enum: ['Green tea', 'Black tea', 'Teapot'] },
              quantity: { type: 'integer', minimum: 1, default: 1 },
            },
          },
        },
        delivery: { enum: ['post', 'pickup'], enumNames: ['By post', 'Pick up in the shop'], default: 'post' },
        payment,
      },
      if: { properties: { delivery: { const: 'post' } } },
      then: { required: ['address'], properties: { address } },
    },
    value: { lines: [{ product: 'Green tea', quantity: 2 }, { product: 'Teapot' }], payment: { method: 'card' } },
  },
};

export const ServiceSettings: Story = {
  args: {
    schema: {
      type: 'object',
      title: 'Service',
      required: ['name', 'image'],
      properties: {
        id: { type: 'string', title: 'ID', readOnly: true },
        name: { type: 'string', pattern: '^[a-z][a-z0-9-]*$', examples: ['billing-api'] },
        image: { type: 'string' },
        replicas: { type: 'integer', minimum: 0, maximum: 50, default: 2 },
        ports: { type: 'array', uniqueItems: true, items: { type: 'integer', minimum: 1, maximum: 65535 } },
        environment: { type: 'object', additionalProperties: { type: 'string' } },
        healthCheck: {
          oneOf: [
            { title: 'HTTP', type: 'object', required: ['path'], properties: { path: { type: 'string' } } },
            { title: 'Command', type: 'object', required: ['command'], properties: { command: { type: 'string' } } },
          ],
        },
      },
    },
    value: {
      id: 'svc-2041',
      name: 'billing-api',
      image: 'billing:4.2',
      ports: [8080],
      environment: { LOG_LEVEL: 'info' },
      healthCheck: { path: '/health' },
    },
  },
};

export const RecursiveMenu: Story = {
  args: {
    schema: {
      type: 'object',
      required: ['label'],
      properties: {
        label: { type: 'string' },
        link: { type: 'string', format: 'uri-reference' },
        entries: { type: 'array', items: { $ref: '#' } },
      },
    },
    value: { label: 'Shop', entries: [{ label: 'Tea', entries: [{ label: 'Green', link: '/tea/green' }] }] },
  },
};
