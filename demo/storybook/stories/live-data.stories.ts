import type { Source } from 'schema-form';
import type { Story } from '../support/story.js';

export default { title: 'Live data' };

const text = { type: 'string' };
const date = { ...text, format: 'date' };
const pause = () => new Promise((resolve) => setTimeout(resolve, 600));

export const LimitsFromOtherFields: Story = {
  args: {
    schema: {
      type: 'object',
      properties: {
        arrival: date,
        departure: { ...date, formatExclusiveMinimum: { $data: '1/arrival' } },
        guests: { type: 'integer', minimum: 1 },
        rooms: { type: 'integer', maximum: { $data: '1/guests' } },
      },
    },
    value: { arrival: '2030-05-17', departure: '2030-05-15', guests: 2, rooms: 3 },
  },
};

export const ChoicesFromAnotherField: Story = {
  args: {
    schema: {
      type: 'object',
      properties: {
        crew: { type: 'array', items: text },
        captain: { enum: { $data: '/crew' } },
        onWatch: { type: 'array', uniqueItems: true, items: { enum: { $data: '/crew' } } },
      },
    },
    value: { crew: ['Ada', 'Bo'], captain: 'Ada' },
  },
};

export const ReferencesToOtherRows: Story = {
  args: {
    schema: {
      type: 'array',
      title: 'Tasks',
      items: {
        type: 'object',
        title: 'Task',
        valueUniqueKeys: 'urn:tasks',
        properties: {
          id: { ...text, valueDefine: 'urn:tasks' },
          name: text,
          comesAfter: { ...text, valueRange: 'urn:tasks' },
        },
      },
    },
    value: [
      { id: 'sand', name: 'Sand the door' },
      { id: 'paint', name: 'Paint it', comesAfter: 'sand' },
    ],
  },
};

const CITIES: Record<string, string[]> = { Norway: ['Bergen', 'Bodø', 'Oslo'], Sweden: ['Lund', 'Malmö', 'Uppsala'] };
const cities: Source = {
  async search(query, { read }) {
    await pause();
    return (CITIES[read('/country') as string] ?? []).filter((city) =>
      city.toLowerCase().includes(query.toLowerCase()),
    );
  },
  async has(city, { read }) {
    await pause();
    return CITIES[read('/country') as string]?.includes(city as string);
  },
};
const trip = {
  type: 'object',
  properties: { country: { enum: Object.keys(CITIES) }, city: { ...text, valueRange: 'urn:cities' } },
};

export const CascadingSource: Story = {
  args: { schema: trip, sources: { 'urn:cities': cities }, value: { country: 'Norway' } },
};

export const FailingSource: Story = {
  args: {
    schema: trip,
    sources: { 'urn:cities': { has: () => pause().then(() => Promise.reject(new Error('Offline'))) } },
    value: { country: 'Norway', city: 'Oslo' },
  },
};

export const Links: Story = {
  args: {
    schema: {
      type: 'object',
      title: 'Book',
      properties: {
        title: text,
        isbn: {
          ...text,
          title: 'ISBN',
          links: [
            {
              rel: 'related',
              title: 'In the catalogue',
              href: 'https://example.com/isbn/{isbn}',
              templatePointers: { isbn: '0' },
              templateRequired: ['isbn'],
            },
          ],
        },
      },
      links: [
        {
          rel: 'replies',
          title: 'Write a review',
          href: 'reviews',
          targetHints: { allow: ['POST'] },
          submissionSchema: {
            type: 'object',
            required: ['stars'],
            properties: { stars: { enum: [1, 2, 3, 4, 5] }, text },
          },
        },
      ],
    },
    sending: { fetch: () => pause().then(() => new Response(null, { status: 204 })) },
    value: { title: 'Emma', isbn: '9780141439587' },
  },
};
