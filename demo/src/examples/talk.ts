import type { Example } from './example.js';

export const talk: Example = {
  id: 'talk',
  name: 'Talk proposal',
  shows: 'UI schema, widgets',
  tip: 'The schema says what is valid, and the UI schema how it looks, with the keys that RJSF uses. Empty the UI schema to compare.',
  schema: {
    title: 'Propose a talk',
    type: 'object',
    required: ['title', 'abstract', 'level', 'email'],
    properties: {
      email: { type: 'string', format: 'email' },
      title: { type: 'string', maxLength: 80 },
      abstract: { type: 'string', minLength: 20, maxLength: 600 },
      level: { enum: [1, 2, 3] },
      minutes: { type: 'integer', minimum: 10, maximum: 60, multipleOf: 5, default: 30 },
      topics: {
        type: 'array',
        uniqueItems: true,
        maxItems: 2,
        items: { enum: ['Accessibility', 'APIs', 'Performance'] },
      },
      recording: { type: 'boolean', default: true },
    },
  },
  isAboutUi: true,
  uiSchema: {
    'ui:order': ['title', 'abstract', '*', 'email'],
    'ui:submitButtonOptions': { submitText: 'Send proposal' },
    title: { 'ui:placeholder': 'Short and specific' },
    abstract: { 'ui:widget': 'textarea', 'ui:options': { rows: 3 }, 'ui:help': 'This goes into the programme.' },
    level: { 'ui:title': 'Audience', 'ui:widget': 'radio', 'ui:enumNames': ['Newcomers', 'Practitioners', 'Experts'] },
    minutes: { 'ui:title': 'Length in minutes', 'ui:widget': 'range' },
    recording: { 'ui:title': 'The talk may be recorded', 'ui:widget': 'switch' },
    email: { 'ui:autocomplete': 'email', 'ui:placeholder': 'you@example.com' },
  },
  value: {
    title: 'Forms that write themselves',
    abstract: 'One schema can drive validation, documentation and the form. This is what we learned from doing so.',
    level: 2,
    email: 'speaker@example.com',
  },
};
