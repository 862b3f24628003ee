import type { Story } from '../support/story.js';

const titled = (title: string, de: string, ar: string) => ({ title, 'title*': { de, ar } });

const schema = {
  ...titled('Boat trip', 'Bootsfahrt', 'رحلة بالقارب'),
  type: 'object',
  required: ['name'],
  properties: {
    name: { ...titled('Name', 'Name', 'الاسم'), type: 'string', minLength: 3 },
    boat: {
      ...titled('Boat', 'Boot', 'القارب'),
      oneOf: [
        { const: 'canoe', ...titled('Canoe', 'Kanu', 'زورق') },
        { const: 'yacht', ...titled('Yacht', 'Jacht', 'يخت') },
      ],
    },
    riders: {
      ...titled('Riders', 'Fahrgäste', 'الركاب'),
      type: 'integer',
      maximum: 4,
      errors: {
        maximum: {
          en: '${data} riders? The boat takes ${schema}',
          de: '${data} Fahrgäste? Ins Boot passen ${schema}',
          ar: 'عدد الركاب ${data}، وسعة القارب ${schema}',
        },
      },
    },
  },
};

export default { title: 'Languages', args: { schema, value: { name: 'Al', boat: 'canoe', riders: 6 } } };

export const FollowsThePage: Story = {};

export const German: Story = { args: { lang: 'de' } };

export const Arabic: Story = { args: { lang: 'ar' } };

/** Neither the schema nor the form knows Italian: the page brings the texts. */
export const AddedByThePage: Story = {
  args: {
    lang: 'it',
    translations: {
      it: {
        '/title': 'Gita in barca',
        '/properties/riders/errors/maximum': '${data} passeggeri? La barca ne porta ${schema}',
        Name: 'Nome',
        Boat: 'Barca',
        Canoe: 'Canoa',
        Riders: 'Passeggeri',
      },
    },
    messages: { it: { submit: 'Invia', minLength: 'Inserisci almeno {0} {one:carattere|other:caratteri}' } },
  },
};
