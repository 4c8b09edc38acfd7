'use strict';
// The page's scripts share one scope, and each file says in comments which names it takes and gives.
const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
  js.configs.recommended,
  {
    languageOptions: {sourceType: 'script', globals: globals.browser},
    linterOptions: {reportUnusedDisableDirectives: 'error'},
    rules: {
      'complexity': ['error', 14],
      'eqeqeq': ['error', 'always', {null: 'ignore'}],
      'max-lines': ['error', 300],
      'no-eval': 'error',
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({property}))],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {files: ['**/test/**', '**/checkstyle/**'], languageOptions: {sourceType: 'commonjs', globals: globals.node}},
];
