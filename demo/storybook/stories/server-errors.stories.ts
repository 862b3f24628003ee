import { compile } from 'schema-form/validator';
import { account, signUp } from '../support/schemas.js';
import { drawForm, type Story } from '../support/story.js';

export default { title: 'Server errors', args: { schema: signUp, value: account } };

const answer = (errors: unknown): Story => ({ args: { errors } });
const stricter = compile({ properties: { name: { minLength: 5 }, password: { minLength: 20 } } });

export const PointersToTexts = answer({
  '/name': 'That name is taken',
  '/email': 'This address has an account already',
});

export const StandardOutput = answer(stricter.validate(account, 'hierarchical'));

export const CompactLines = answer(["at '/name': That name is taken"]);

export const Ajv = answer([
  { instancePath: '/name', schemaPath: '#/properties/name/minLength', keyword: 'minLength', params: { limit: 5 } },
]);

export const StandardSchema = answer({ issues: [{ path: ['name'], code: 'custom', message: 'That name is taken' }] });

export const FastApi: Story = {
  ...answer({ detail: [{ loc: ['body', 'name'], type: 'value_error', msg: 'That name is taken' }] }),
  name: 'FastAPI',
};

export const ProblemDetails = answer({ title: 'Sign-ups are closed', status: 503, detail: 'Sign-ups open on Monday' });

/** Submit to get the server's answer; any other name is free. */
export const AfterSubmit: Story = {
  render(args) {
    const form = drawForm(args);
    form.addEventListener('sf-submit', () => {
      form.errors = (form.value as typeof account).name === account.name ? { '/name': 'That name is taken' } : null;
    });
    return form;
  },
};
