// Builds dist/: the launcher, the two bundles that it chooses between, their code caches, the debug adapter, and the extension.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { browserBundles } from './build/browser.mjs';
import { makeCodeCaches, seal } from './build/code-cache.mjs';
import { importProtocolOnce, lazyBuiltins, SEPARATE_LIBRARIES, separateLibraries } from './build/start-up.mjs';

const bundle = (options) =>
  build({
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // Its default entry is UMD, whose `require` calls esbuild cannot follow.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    // Inlines constants. Names and lines stay, so that a logged fault can be read.
    minifySyntax: true,
    logLevel: 'warning',
    ...options,
  });

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  bundle({
    entryPoints: {
      'pascal-lsp': 'server/src/main.ts',
      server: 'server/src/node/server-entry.ts',
      command: 'server/src/node/command-entry.ts',
    },
    plugins: [separateLibraries, lazyBuiltins, importProtocolOnce],
    // The launcher runs the bundles as plain scripts, which cannot call `import()`.
    supported: { 'dynamic-import': false },
  }),
  bundle({ entryPoints: { debug: 'server/src/debug/entry.ts' }, plugins: [separateLibraries] }),
  bundle({ entryPoints: Object.fromEntries(SEPARATE_LIBRARIES.map((name) => [name, name])), minify: true }),
  bundle({ entryPoints: ['client/src/extension.ts'], external: ['vscode'] }),
  ...browserBundles.map(bundle),
]);
seal('dist/server.js');
seal('dist/command.js');
await makeCodeCaches();
