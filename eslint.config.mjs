import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { domFreeFiles, layerOrder } from './scripts/layer-order-rule.mjs';
import { oldestBrowsersRule } from './scripts/oldest-browsers/rule.mjs';

const domGlobals = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', 'demo/data/', 'site/', 'bench/profiles/', '**/.angular/', '**/.next/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    // Scripts for Node hold functions that they run in a page, so they see both sets of globals.
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts', 'checker/**/*.ts'],
    ignores: ['**/*.d.ts'],
    plugins: { local: { rules: { 'layer-order': layerOrder } } },
    rules: {
      'local/layer-order': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { browsers: { rules: { oldest: oldestBrowsersRule } } },
    rules: { 'browsers/oldest': 'error' },
  },
  {
    files: domFreeFiles,
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({
          name,
          message: 'This layer also runs in Node and in Workers. Reach an optional feature through globalThis.',
        })),
      ],
    },
  },
  {
    // These types are for users' projects, and say `any` wherever nothing is known.
    files: ['checker/vocabulary.d.ts'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-properties': ['error', ...['it', 'describe'].map((object) => ({ object, property: 'only' }))],
      // Chai asserts through getters, and tests pass values of the wrong type on purpose.
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
);
