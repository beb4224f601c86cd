import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each layer may import only those after it.
const LAYERS = [
  'lsp',
  'tools',
  'reports',
  'textbook',
  'ide',
  'workspace',
  'semantics',
  'syntax',
  'diagnostics',
  'text',
];

function importRule(layer, index) {
  const above = ['cli', 'browser', 'debug', ...LAYERS.slice(0, index)].map((name) => `**/${name}/**`);
  const patterns = [{ group: above, message: 'Imports point one way: see docs/architecture.md.' }];
  if (layer !== 'lsp') {
    patterns.push({ group: ['vscode-*'], message: 'Only lsp/ knows LSP types and URIs.' });
    patterns.push({ group: ['node:fs', 'node:fs/*', 'node:child_process'], message: 'Go through the Host.' });
  }
  return { files: [`server/src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default typescript.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['server/src/**/*.ts', 'client/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...LAYERS.map(importRule),
);
