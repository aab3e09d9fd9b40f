import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';

const AS_TEXT = "Users' text stays text: render it through a Lit template.";

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 300],
      'no-console': 'error',
      'no-eval': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-imports': ['error', { patterns: [{ group: ['lit/directives/unsafe-*'], message: AS_TEXT }] }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property, message: AS_TEXT })),
      ],
    },
  },
  { files: ['deploy/*.mjs'], languageOptions: { globals: globals.node }, rules: { 'no-console': 'off' } },
];
