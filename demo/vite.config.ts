import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vite';
import workspace from '../vite.config.js';
import { apiServer } from './api/server/api-server.js';
import { submissionServer } from './server/submission-server.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const pages = ['index.html', 'api/index.html'].map(here);

export default mergeConfig(workspace, {
  root: here('.'),
  // The static files work from any folder of any host.
  base: './',
  plugins: [submissionServer(), apiServer()],
  optimizeDeps: { entries: pages },
  build: { rolldownOptions: { input: pages } },
});
