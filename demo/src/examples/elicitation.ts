import type { Example } from './example.js';

export const elicitation: Example = {
  id: 'elicitation',
  name: 'MCP',
  shows: 'An elicitation',
  tip: 'The schema is the requestedSchema of an elicitation/create request. Only Accept checks the form and sends its value.',
  elicitation: { server: 'release-tools', message: 'Version 2.4.0 is built. Where should it go?' },
  schema: {
    type: 'object',
    required: ['environment', 'share'],
    properties: {
      environment: {
        type: 'string',
        title: 'Environment',
        oneOf: [
          { const: 'staging', title: 'Staging' },
          { const: 'production', title: 'Production' },
        ],
        default: 'staging',
      },
      share: {
        type: 'integer',
        title: 'Share of traffic',
        description: 'In percent.',
        minimum: 1,
        maximum: 100,
        default: 10,
      },
      regions: {
        type: 'array',
        title: 'Regions',
        items: {
          anyOf: [
            { const: 'eu', title: 'Europe' },
            { const: 'us', title: 'North America' },
          ],
        },
      },
      notify: { type: 'string', format: 'email', title: 'Send a report to' },
      rollBack: { type: 'boolean', title: 'Roll back if errors rise', default: true },
    },
  },
  uiSchema: { 'ui:globalOptions': { multiSelect: true } },
  value: { environment: 'staging', share: 10, rollBack: true },
};
