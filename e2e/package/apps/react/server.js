import { renderToString } from 'react-dom/server';
import { app } from './host.js';

console.log(JSON.stringify([renderToString(app({})), renderToString(app({ lightDom: 'on' }))]));
