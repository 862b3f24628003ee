import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig } from 'vite';
import { widgetIndexer, widgetModules } from './widget-tables.js';

const inRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.@(stories|widgets).ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: {
    disableTelemetry: true,
    disableWhatsNewNotifications: true,
    builder: { name: '@storybook/builder-vite', options: { viteConfigPath: inRoot('vite.config.ts') } },
  },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  experimental_indexers: (indexers = []) => [widgetIndexer, ...indexers],
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [widgetModules],
      resolve: { alias: { 'schema-form/custom-elements.json': inRoot('dist/custom-elements.json') } },
      // Storybook's own chunks are large.
      build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    }),
} satisfies StorybookConfig;
