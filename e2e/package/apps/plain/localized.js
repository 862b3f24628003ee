// A host with its own use of @lit/localize: the copy that npm installed for the form, and an id that the form has too.
import { configureLocalization, LOCALE_STATUS_EVENT, msg } from '@lit/localize';
import 'schema-form';

const TEXTS = { sv: 'Skicka', nl: 'Verstuur' };

const { getLocale, setLocale } = configureLocalization({
  sourceLocale: 'en',
  targetLocales: Object.keys(TEXTS),
  loadLocale: async (locale) => ({ templates: { submit: TEXTS[locale] } }),
});
const statuses = [];
addEventListener(LOCALE_STATUS_EVENT, ({ detail }) => statuses.push(detail.status));
await setLocale('sv');

const form = document.createElement('schema-form');
form.lang = 'de';
form.schema = { type: 'object', properties: { name: { type: 'string' } } };
document.querySelector('main').append(form);

globalThis.host = {
  setLocale,
  state: () => ({ locale: getLocale(), text: msg('Send', { id: 'submit' }), statuses }),
};
