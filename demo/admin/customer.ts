import type { UiSchema } from 'schema-form';

/** What the list shows of a customer. */
export type CustomerSummary = { id: string; name: string; email: string };

/** The members that code reads. The schema has them all. */
export type Customer = CustomerSummary & { revision: number };

const email = { type: 'string', format: 'email', maxLength: 200 };
const name = { type: 'string', minLength: 1, maxLength: 100 };

/** The page draws it, and the server checks each record against it. */
export const schema = {
  type: 'object',
  required: ['name', 'email', 'kind'],
  properties: {
    id: { type: 'string', readOnly: true },
    revision: { type: 'integer', readOnly: true },
    name,
    email,
    kind: {
      oneOf: [
        { const: 'person', title: 'Person' },
        { const: 'company', title: 'Company' },
      ],
    },
    notes: { type: 'string', maxLength: 2000 },
    contacts: {
      type: 'array',
      maxItems: 20,
      items: { title: 'Contact', type: 'object', required: ['name'], properties: { name, email } },
    },
  },
  if: { required: ['kind'], properties: { kind: { const: 'company' } } },
  then: {
    required: ['vatNumber'],
    properties: {
      vatNumber: {
        title: 'VAT number',
        type: 'string',
        pattern: '^[A-Z]{2}[0-9A-Z]{8,12}$',
        examples: ['DE123456789'],
      },
    },
  },
};

export const uiSchema: UiSchema = {
  'ui:columns': 2,
  'ui:order': ['name', 'email', 'kind', 'vatNumber', '*'],
  // The browser would offer the user's own name and address for each customer.
  'ui:globalOptions': { autocomplete: 'off' },
  'ui:submitButtonOptions': { submitText: 'Save now' },
  id: { 'ui:widget': 'hidden' },
  revision: { 'ui:widget': 'hidden' },
  kind: { 'ui:widget': 'radio', 'ui:inline': true },
  notes: { 'ui:widget': 'textarea', 'ui:rows': 3, 'ui:span': 2 },
  contacts: { 'ui:layout': 'table' },
};
