const text = (more: object = {}) => ({ type: 'string', ...more });
const sizes = { enum: ['Small', 'Medium', 'Large'] };
const several = { type: 'array', uniqueItems: true, items: sizes };
const guest = { title: 'Guest', type: 'object', properties: { name: text(), age: { type: 'integer' } } };
const pair = { type: 'object', properties: { first: guest, second: guest } };

/** A form with each widget and layout, some of them with an error. */
export const GALLERY = {
  schema: {
    type: 'object',
    required: ['email'],
    properties: {
      email: text({ title: 'Email address', format: 'email', description: 'We never share it.' }),
      city: text({ minLength: 3 }),
      password: text({ writeOnly: true }),
      size: sizes,
      comments: text({ 'ui:widget': 'textarea' }),
      remember: { type: 'boolean', title: 'Remember me' },
      alerts: { type: 'boolean', 'ui:widget': 'switch' },
      plan: { ...sizes, 'ui:widget': 'radio' },
      extras: several,
      locked: text({ 'ui:disabled': true }),
      volume: { type: 'integer', minimum: 0, maximum: 10, 'ui:widget': 'range' },
      day: text({ format: 'date' }),
      born: text({ format: 'date', 'ui:widget': 'date-parts' }),
      price: { type: 'number', 'ui:currency': 'GBP', 'ui:suffix': 'a month' },
      colour: text({ format: 'color' }),
      search: { ...sizes, 'ui:widget': 'combobox' },
      tags: { ...several, 'ui:widget': 'tags' },
      photo: text({ format: 'data-url' }),
      either: { type: ['string', 'number'] },
      guests: { type: 'array', items: guest },
      table: { type: 'array', items: guest, 'ui:layout': 'table' },
      labels: { type: 'object', additionalProperties: text() },
      tabs: { ...pair, 'ui:layout': 'tabs' },
      steps: { ...pair, 'ui:layout': 'steps' },
      folded: { ...guest, 'ui:collapsed': true },
    },
  },
  value: {
    city: 'X',
    password: 'secret',
    size: 'Medium',
    remember: true,
    alerts: true,
    plan: 'Small',
    extras: ['Large'],
    locked: 'Disabled',
    volume: 4,
    born: '1990-03-10',
    price: 1950.5,
    colour: '#563d7c',
    tags: ['Small'],
    either: 'a',
    guests: [{ name: 'Ada' }],
    table: [{ name: 'Bo', age: 3 }, { name: 'Cy' }],
    labels: { team: 'Blue' },
    tabs: { second: { age: 1.5 } },
  },
};

const withoutTags = (object: object) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== 'tags'));

/** What has the same size in a server's HTML, where tags are checkboxes. */
export const STATIC_GALLERY = {
  schema: { ...GALLERY.schema, properties: withoutTags(GALLERY.schema.properties) },
  value: withoutTags(GALLERY.value),
};
