import type { Example } from './example.js';

export const deployment: Example = {
  id: 'deployment',
  name: 'Service config',
  shows: 'Maps, recursion',
  tip: 'Add or rename an environment variable, or nest a route inside a route. The order of the keys stays as you wrote it.',
  schema: {
    title: 'Service',
    type: 'object',
    required: ['name', 'image'],
    properties: {
      name: { description: 'Small letters, digits and hyphens.', type: 'string', pattern: '^[a-z][a-z0-9-]*$' },
      image: { type: 'string' },
      replicas: { type: 'integer', minimum: 0, maximum: 50, default: 2 },
      restart: { enum: ['always', 'on-failure', 'never'], default: 'on-failure' },
      environment: {
        title: 'Environment variables',
        type: 'object',
        propertyNames: { pattern: '^[A-Z][A-Z0-9_]*$' },
        additionalProperties: { type: 'string' },
      },
      routes: { $ref: '#/$defs/routes' },
    },
    $defs: {
      routes: {
        type: 'array',
        items: {
          title: 'Route',
          type: 'object',
          required: ['path'],
          properties: {
            path: { type: 'string', pattern: '^/' },
            port: { type: 'integer', minimum: 1, maximum: 65535, default: 8080 },
            routes: { title: 'Nested routes', $ref: '#/$defs/routes' },
          },
        },
      },
    },
  },
  value: {
    name: 'shop-api',
    image: 'shop/api:2.4',
    environment: { LOG_LEVEL: 'info', TZ: 'Europe/Berlin' },
    routes: [{ path: '/orders' }],
  },
};
