import type { Story } from '../support/story.js';

export default { title: 'Choices' };

const choice = (schema: object, value?: unknown): Story => ({
  args: { schema: { type: 'object', properties: { plan: schema } }, value: value === undefined ? {} : { plan: value } },
});
const plans = [
  { const: 1, title: 'Free', description: 'One project.' },
  { const: 2, title: 'Team', description: 'Ten projects and shared drafts.' },
  { const: 3, title: 'Classic', deprecated: true },
];

export const TitledConstants = choice({ oneOf: plans }, 2);
export const EnumNames = choice({ enum: ['f', 't'], enumNames: ['Free', 'Team'] }, 't');
export const MixedTypes = choice({ enum: [0, '0', false, 'unlimited'] }, 0);
export const Nullable = choice({ enum: ['Free', 'Team', null] }, null);
export const DeprecatedWhileChosen = choice({ oneOf: plans }, 3);
export const LoadedValueIsNoChoice = choice({ oneOf: plans }, 9);
