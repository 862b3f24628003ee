import type { WidgetTable } from '../support/story.js';

const text = (title: string, more: object = {}) => ({ type: 'string', title, ...more });
const parcels = Array.from({ length: 400 }, (_, index) => `Locker ${index + 1}`);

export default {
  Text: {
    schema: text('Full name', { description: 'As on your passport.', minLength: 2 }),
    filled: 'Ada Lovelace',
    invalid: 'A',
  },
  'Text area': {
    schema: text('Delivery notes', { maxLength: 60 }),
    ui: { 'ui:widget': 'textarea' },
    filled: 'Ring twice.\nLeave it with a neighbour.',
    invalid: 'Ring twice.\nIf nobody opens, leave it with the neighbour on the second floor.',
  },
  Email: { schema: text('Email', { format: 'email' }), filled: 'ada@example.com', invalid: 'ada.example.com' },
  URL: { schema: text('Website', { format: 'uri' }), filled: 'https://example.com', invalid: 'example' },
  Password: {
    schema: text('Password', { writeOnly: true, minLength: 12 }),
    filled: 'a long sentence',
    invalid: 'short',
  },
  Colour: { schema: text('Accent', { format: 'color' }), filled: '#2456d6' },
  Date: { schema: text('Date of birth', { format: 'date' }), filled: '1990-12-10' },
  Time: { schema: text('Opens at', { format: 'time' }), filled: '09:30:00Z' },
  'Date and time': { schema: text('Departure', { format: 'date-time' }), filled: '2030-05-17T08:15:00Z' },
  File: {
    schema: text('Notes', { contentMediaType: 'text/plain', contentEncoding: 'base64' }),
    filled: 'UmluZyB0d2ljZS4=',
  },
  Number: { schema: { type: 'number', title: 'Weight in kg', exclusiveMinimum: 0 }, filled: 1250.5, invalid: -3 },
  Checkbox: { schema: { type: 'boolean', title: 'I accept the terms', const: true }, filled: true, invalid: false },
  Select: { schema: { title: 'Size', enum: ['Small', 'Medium', 'Large'] }, filled: 'Medium', invalid: 'Huge' },
  Combobox: { schema: { title: 'Parcel locker', enum: parcels }, filled: 'Locker 128' },
  Suggestions: {
    schema: { title: 'Licence', anyOf: [{ enum: ['MIT', 'Apache-2.0', 'MPL-2.0'] }, { type: 'string', minLength: 3 }] },
    filled: 'MIT',
    invalid: 'M',
  },
  Checkboxes: {
    schema: {
      type: 'array',
      title: 'Toppings',
      uniqueItems: true,
      maxItems: 2,
      items: { enum: ['Basil', 'Olives', 'Capers'] },
    },
    filled: ['Basil', 'Capers'],
    invalid: ['Basil', 'Olives', 'Capers'],
  },
  Flags: { schema: { type: 'integer', title: 'Permissions', flags: { Read: 4, Write: 2, Execute: 1 } }, filled: 6 },
  List: {
    schema: { type: 'array', title: 'Guests', items: text('Guest'), uniqueItems: true },
    filled: ['Ada', 'Grace'],
    invalid: ['Ada', 'Ada'],
  },
  Tuple: {
    schema: {
      type: 'array',
      title: 'Position',
      prefixItems: [
        { type: 'number', title: 'Latitude', minimum: -90, maximum: 90 },
        { type: 'number', title: 'Longitude', minimum: -180, maximum: 180 },
      ],
      items: false,
    },
    filled: [51.5, -0.12],
    invalid: [151.5, -0.12],
  },
  Group: {
    schema: {
      type: 'object',
      title: 'Address',
      required: ['town'],
      properties: { street: text('Street'), town: text('Town') },
    },
    filled: { street: '12 Mill Lane', town: 'Bath' },
    invalid: { street: '12 Mill Lane' },
  },
  Map: {
    schema: {
      type: 'object',
      title: 'Environment',
      propertyNames: { pattern: '^[A-Z_]+$' },
      additionalProperties: { type: 'string' },
    },
    filled: { LOG_LEVEL: 'debug', PORT: '8080' },
    invalid: { 'log level': 'debug' },
  },
  'Variant picker': {
    schema: {
      title: 'Contact',
      oneOf: [
        {
          title: 'By email',
          type: 'object',
          required: ['email'],
          properties: { email: text('Email', { format: 'email' }) },
        },
        { title: 'By phone', type: 'object', required: ['phone'], properties: { phone: text('Phone') } },
      ],
    },
    filled: { email: 'ada@example.com' },
  },
  'Any value': { schema: { title: 'Extra data' }, filled: { retries: 3 } },
  JSON: {
    schema: { title: 'Schema', $ref: 'https://json-schema.org/draft/2020-12/schema' },
    filled: { type: 'string', minLength: 2 },
    invalid: 42,
  },
} satisfies WidgetTable;
