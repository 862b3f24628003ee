import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { renderForm } from 'schema-form/server';
import { Host } from './host.js';
import { inlineProps } from './scenario.js';

const { schema, loadSchema } = inlineProps({}, {});
const html = await renderForm({ schema, loadSchema, value: { name: 'Al' } });
const render = (options) => renderToString(createSSRApp(Host, { options }));
console.log(JSON.stringify([...(await Promise.all([{}, { lightDom: 'on' }, { html, slot: 'on' }].map(render))), html]));
