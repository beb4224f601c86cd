import { build } from 'esbuild';

await build({
  entryPoints: {
    'pascal-lsp': 'server/src/main.ts',
    server: 'server/src/node/server-entry.ts',
    command: 'server/src/node/command-entry.ts',
    extension: 'client/src/extension.ts',
  },
  outdir: 'dist',
  bundle: true,
  external: ['vscode'],
  platform: 'node',
  mainFields: ['module', 'main'],
  target: 'node20',
  format: 'cjs',
  logLevel: 'warning',
});
