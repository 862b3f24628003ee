import type { Plugin } from 'vitepress';

/**
 * VitePress asks to prebundle its own dependencies. Vite looks for them from the repository's root, where they are not
 * installed, and warns of each. They are ES modules, and load as they are.
 */
export const skipPrebundling = (): Plugin => ({
  name: 'skip prebundling',
  enforce: 'post',
  config({ optimizeDeps = {} }) {
    optimizeDeps.include = optimizeDeps.include?.filter((id) => !id.startsWith('vitepress >'));
  },
});
