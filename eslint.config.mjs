import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each layer may import only those after it.
const SHELLS = ['browser', 'cli', 'debug'];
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

// The same within semantics/. The folders of one entry need each other, as the language's parts do.
const SEMANTIC_LAYERS = [
  ['recheck', 'pascalabc'],
  ['rules', 'warnings'],
  ['declarations', 'expressions', 'intrinsics', 'statements'],
  ['conversions'],
  ['lookup'],
  ['model'],
];
const SEMANTIC_TOP = [
  'module',
  'module-*',
  'checked-bodies',
  'specializations',
  'resolver',
  'conditions',
  'extensions',
];

const ONE_WAY = 'Imports point one way: see docs/architecture.md.';

function patternsOf(layer) {
  const above = [...SHELLS, ...LAYERS.slice(0, LAYERS.indexOf(layer))].map((name) => `**/${name}/**`);
  const patterns = [
    { group: above, message: ONE_WAY },
    { group: ['node:fs', 'node:fs/*', 'node:child_process'], message: 'Go through the Host.' },
  ];
  return layer === 'lsp'
    ? patterns
    : [...patterns, { group: ['vscode-*'], message: 'Only lsp/ knows LSP types and URIs.' }];
}

const restrict = (folders, patterns) => ({
  files: folders.map((folder) => `server/src/${folder}/**`),
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function semanticRule(folders, index) {
  const above = SEMANTIC_LAYERS.slice(0, index).flatMap((names) => names.map((name) => `../${name}/*`));
  // Rules and warnings are handed the whole module, and read it.
  const top = index > 1 ? SEMANTIC_TOP.map((name) => `../${name}`) : [];
  const own = [
    { group: above, message: ONE_WAY },
    { group: top, message: ONE_WAY, allowTypeImports: folders.includes('declarations') },
  ].filter(({ group }) => group.length > 0);
  return restrict(
    folders.map((name) => `semantics/${name}`),
    [...patternsOf('semantics'), ...own],
  );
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
  ...LAYERS.map((layer) => restrict([layer], patternsOf(layer))),
  ...SEMANTIC_LAYERS.map(semanticRule),
);
