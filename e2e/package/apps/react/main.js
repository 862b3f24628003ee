import { createRoot, hydrateRoot } from 'react-dom/client';
import { app } from './host.js';

const main = document.querySelector('main');
const options = Object.fromEntries(new URLSearchParams(location.search));
if (main.hasChildNodes()) hydrateRoot(main, app(options));
else createRoot(main).render(app(options));
