import { renderToString } from 'react-dom/server';
import { renderForm } from 'schema-form/server';
import { app } from './host.js';
import { inlineProps } from './scenario.js';

const { schema, loadSchema } = inlineProps({}, {});
const html = await renderForm({ schema, loadSchema, value: { name: 'Al' } });
const pages = [{}, { lightDom: 'on' }, { html, slot: 'on' }].map((options) => renderToString(app(options)));
console.log(JSON.stringify([...pages, html]));
