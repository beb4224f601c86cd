// Builds dist/: the launcher, the two bundles that it chooses between, their code caches, and the extension.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

/** Each bundle, with an argument that makes the launcher load it and end. */
const BUNDLES = { server: '--stdio', command: '--version' };

rmSync('dist', { recursive: true, force: true });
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
  // The launcher runs the bundles as plain scripts, which cannot call `import()`.
  supported: { 'dynamic-import': false },
  // Inlines constants and enums. Names and lines stay, so that a logged fault can be read.
  minifySyntax: true,
  logLevel: 'warning',
});

for (const [name, argument] of Object.entries(BUNDLES)) {
  const path = `dist/${name}.js`;
  appendFileSync(path, `// ${createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16)}\n`);
  const env = { ...process.env, PASCAL_LSP_CACHE: 'dist' };
  spawnSync(process.execPath, ['dist/pascal-lsp.js', argument], { env, stdio: ['pipe', 'ignore', 'inherit'] });
}
