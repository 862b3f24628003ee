import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist', '**/storybook-static', '**/test-results', '**/.vitepress/.temp'] },
  js.configs.recommended,
  typescript.configs.recommended,
  /** @type {import('eslint').Linter.Config} */ (lit.configs?.['flat/recommended']),
  {
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['e2e/**/*.js', 'demo/apply/page.js'], languageOptions: { globals: globals.browser } },
);
