import { createApp, createSSRApp } from 'vue';
import { Host } from './host.js';

const main = document.querySelector('main');
const options = Object.fromEntries(new URLSearchParams(location.search));
(main.hasChildNodes() ? createSSRApp : createApp)(Host, { options }).mount(main);
