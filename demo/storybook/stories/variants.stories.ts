import { payment } from '../support/schemas.js';
import type { Story } from '../support/story.js';

export default { title: 'Variants' };

export const Tagged: Story = { args: { schema: payment, value: { method: 'card', holder: 'Ada Lovelace' } } };

export const NonePickedYet: Story = { args: { schema: { type: 'object', properties: { payment } } } };

export const ErrorsOfTheChosenBranch: Story = { args: { schema: payment, value: { method: 'debit', iban: 'DE89' } } };

export const SeveralTypes: Story = {
  args: {
    schema: { type: 'object', properties: { timeout: { type: ['integer', 'string', 'boolean'] } } },
    value: { timeout: 30 },
  },
};

export const OneOfTwoFields: Story = {
  args: {
    schema: {
      type: 'object',
      title: 'How can we reach you?',
      properties: { email: { type: 'string', format: 'email' }, phone: { type: 'string' } },
      anyOf: [{ required: ['email'] }, { required: ['phone'] }],
    },
    showErrors: 'always',
  },
};
