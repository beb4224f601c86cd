import { build } from 'esbuild';

await build({
  entryPoints: { 'pascal-lsp': 'server/src/main.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  logLevel: 'warning',
});
