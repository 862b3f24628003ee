import 'schema-form';
import { scriptedStream } from './scripted-stream.js';

const text = { type: 'string' };
const guest = {
  title: 'Guest',
  type: 'object',
  required: ['name'],
  properties: { name: text, diet: { enum: ['Any', 'Vegetarian', 'Vegan'] } },
};
const schema = {
  type: 'object',
  required: ['name', 'email', 'date'],
  properties: {
    name: text,
    email: { type: 'string', pattern: '^\\S+@\\S+\\.\\S+$', errorMessage: 'Enter an address such as ada@example.com' },
    date: { type: 'string', format: 'date' },
    guests: { type: 'array', items: guest },
    dog: { title: 'We bring a dog', type: 'boolean' },
  },
  if: { properties: { dog: { const: true } }, required: ['dog'] },
  then: { properties: { breed: text } },
};

const answer = {
  name: 'Ada Okafor',
  email: 'ada@example',
  date: '2027-05-14',
  guests: [{ name: 'Ben', diet: 'Vegan' }, { name: 'Mia' }],
  dog: true,
  breed: 'Greyhound',
};

const form = document.querySelector('schema-form')!;
const button = document.querySelector<HTMLButtonElement>('#fill')!;

async function fill(): Promise<void> {
  button.ariaDisabled = 'true';
  let since: unknown;
  for await (const partial of scriptedStream(answer)) {
    await form.propose(partial, { by: 'The assistant', since });
    since = partial;
  }
  button.ariaDisabled = null;
}

form.schema = schema;
form.addEventListener('sf-submit', () => {
  document.querySelector('output')!.value = `Booked: ${JSON.stringify(form.value, null, 2)}`;
});
button.addEventListener('click', () => button.ariaDisabled ?? void fill());
