import { address } from '../support/schemas.js';
import type { Story } from '../support/story.js';

export default { title: 'UI schema' };

export const AnRjsfFile: Story = {
  name: 'An RJSF file',
  args: {
    schema: {
      type: 'object',
      required: ['lastName'],
      properties: {
        lastName: { type: 'string' },
        firstName: { type: 'string' },
        phone: { type: 'string' },
        bio: { type: 'string' },
        plan: { enum: [1, 2, 3] },
        address,
        roles: { type: 'array', items: { type: 'string' } },
        id: { type: 'string' },
      },
    },
    value: { id: 'u-17', roles: ['Editor', 'Author'] },
    uiSchema: {
      'ui:title': 'Your profile',
      'ui:order': ['firstName', '*', 'bio'],
      'ui:submitButtonOptions': { submitText: 'Save' },
      firstName: { 'ui:autocomplete': 'given-name', 'ui:emptyValue': '' },
      lastName: { 'ui:title': 'Surname', 'ui:description': 'As on your passport.' },
      phone: {
        'ui:options': { inputType: 'tel' },
        'ui:placeholder': '+49 30 123456',
        'ui:help': 'Only for deliveries.',
      },
      bio: { 'ui:widget': 'textarea', 'ui:options': { rows: 5 } },
      plan: { 'ui:widget': 'radio', 'ui:enumNames': ['Free', 'Team', 'Business'], 'ui:enumDisabled': [3] },
      address: { 'ui:order': ['street', 'postcode', 'town'] },
      roles: { 'ui:options': { addable: false, removable: false }, items: { 'ui:readonly': true } },
      id: { 'ui:widget': 'hidden' },
    },
  },
};

export const InsideTheSchema: Story = {
  args: {
    schema: {
      type: 'object',
      properties: {
        alerts: { type: 'boolean', 'ui:widget': 'switch', 'ui:title': { en: 'Alerts', de: 'Warnungen' } },
        volume: { type: 'integer', maximum: 10, default: 4, 'ui:widget': 'range' },
      },
    },
  },
};
