// The two bundles that need no Node: the extension for a web worker host, and the server as a worker's script.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const UNITS = 'server/units';

/** Of Node the core uses only paths and byte buffers, which these libraries provide. */
const STAND_INS = {
  'node:path': `import path from 'path-browserify'; export const posix = path, win32 = path, { basename } = path;`,
  'node:buffer': `
    export { Buffer } from 'buffer';
    export function isUtf8(bytes) {
      try {
        new TextDecoder('utf-8', { fatal: true }).decode(bytes);
        return true;
      } catch {
        return false;
      }
    }`,
};

const withoutNode = {
  name: 'without-node',
  setup(build) {
    const namespace = 'without-node';
    build.onResolve({ filter: /^node:/ }, ({ path }) =>
      path in STAND_INS ? { path, namespace } : { errors: [{ text: `A browser has no ${path}.` }] },
    );
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: STAND_INS[path], resolveDir: '.' }));
  },
};

const shippedTexts = () =>
  Object.fromEntries(globSync('**', { cwd: UNITS }).map((name) => [name, readFileSync(`${UNITS}/${name}`, 'utf8')]));

const common = { platform: 'browser', target: 'es2022', minify: true, plugins: [withoutNode] };

export const browserBundles = [
  { ...common, entryPoints: { 'browser-extension': 'client/src/browser/extension.ts' }, external: ['vscode'] },
  {
    ...common,
    entryPoints: { worker: 'server/src/browser/worker-entry.ts' },
    format: 'iife',
    globalName: 'pascalServer',
    inject: ['node:buffer'],
    define: { SHIPPED_TEXTS: JSON.stringify(shippedTexts()) },
  },
];
