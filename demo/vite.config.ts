import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/vite';
import { mergeConfig } from 'vite';
import { shared } from '../vite.config.js';
import { mountHandler } from './server/mount-handler.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const pages = [
  'index.html',
  'api/index.html',
  'shop/index.html',
  'shop/invoice.html',
  'admin/index.html',
  'agent/index.html',
  'agent/fill.html',
].map(here);

export default mergeConfig(shared, {
  root: here('.'),
  // The static files work from any folder of any host.
  base: './',
  plugins: [
    tailwind(),
    mountHandler('/submit', here('server/create-handler.ts')),
    mountHandler('/shop/v1', here('shop/create-handler.ts')),
    mountHandler('/api/v1', here('api/server/create-handler.ts')),
    mountHandler('/admin/v1', here('admin/server/create-handler.ts')),
  ],
  optimizeDeps: { entries: pages },
  build: { rolldownOptions: { input: pages } },
});
