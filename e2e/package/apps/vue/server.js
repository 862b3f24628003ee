import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { Host } from './host.js';

const render = (options) => renderToString(createSSRApp(Host, { options }));
console.log(JSON.stringify([await render({}), await render({ lightDom: 'on' })]));
