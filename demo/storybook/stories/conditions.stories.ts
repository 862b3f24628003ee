import { address } from '../support/schemas.js';
import type { Story } from '../support/story.js';

export default { title: 'Conditions' };

const when = (name: string, value: unknown) => ({ required: [name], properties: { [name]: { const: value } } });

export const RevealedFields: Story = {
  args: {
    schema: {
      type: 'object',
      properties: { ship: { type: 'boolean', title: 'Send it by post' }, note: { type: 'string' } },
      if: when('ship', true),
      then: { required: ['address'], properties: { address } },
    },
    value: { ship: true },
  },
};

export const NarrowedChoices: Story = {
  args: {
    schema: {
      type: 'object',
      properties: { country: { enum: ['France', 'Japan'] }, city: { enum: ['Paris', 'Lyon', 'Tokyo', 'Osaka'] } },
      allOf: [
        { if: when('country', 'France'), then: { properties: { city: { enum: ['Paris', 'Lyon'] } } } },
        { if: when('country', 'Japan'), then: { properties: { city: { enum: ['Tokyo', 'Osaka'] } } } },
      ],
    },
    value: { country: 'Japan' },
  },
};

export const RequiredTogether: Story = {
  args: {
    schema: {
      type: 'object',
      properties: { company: { type: 'string' }, taxNumber: { type: 'string' } },
      dependentRequired: { company: ['taxNumber'] },
    },
    value: { company: 'Example Ltd' },
  },
};

export const InEachRow: Story = {
  args: {
    schema: {
      type: 'array',
      title: 'Guests',
      items: {
        type: 'object',
        properties: { name: { type: 'string' }, child: { type: 'boolean', title: 'Is a child' } },
        if: when('child', true),
        then: { required: ['age'], properties: { age: { type: 'integer', minimum: 0, maximum: 17 } } },
      },
    },
    value: [{ name: 'Ada' }, { name: 'Byron', child: true, age: 6 }],
  },
};
