import { html } from 'lit';
import { account, signUp } from '../support/schemas.js';
import { drawForm, formIn, type Story } from '../support/story.js';

export default { title: 'schema-form', tags: ['autodocs'], args: { schema: signUp } };

export const Default: Story = {};

/** A refused submit lists the errors and focuses the first. */
export const RefusedSubmit: Story = {
  args: { value: { name: 'a', email: 'ada' } },
  play: async ({ canvasElement }) => (await formIn(canvasElement)).requestSubmit(),
};

/** Inside a `<form>` it is a control: it draws no button, and submits JSON under its `name`. */
export const InsideAForm: Story = {
  name: 'Inside a form',
  args: { name: 'account', value: account },
  render: (args) => html`
    <form @submit=${(event: Event) => event.preventDefault()}>
      ${drawForm(args)}
      <p><button>Save</button> <button type="reset">Reset</button></p>
    </form>
  `,
};

/** A schema that cannot be used is named on the page, and in `sf-error`. */
export const BrokenSchema: Story = { args: { schema: { properties: { name: { $ref: '#/$defs/missing' } } } } };
