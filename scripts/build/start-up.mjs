// esbuild plugins that keep work off the start-up path.

/** Large libraries that few runs need. Each is a file of its own, which is not even read until it is required. */
export const SEPARATE_LIBRARIES = ['iconv-lite', 'fast-xml-parser'];

export const separateLibraries = {
  name: 'separate-libraries',
  setup(build) {
    const filter = new RegExp(`^(${SEPARATE_LIBRARIES.join('|')})$`);
    build.onResolve({ filter }, ({ path }) => ({ path: `./${path}.js`, external: true }));
  },
};

function standIn(namespace, filter, appliesTo, contentsFor) {
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter }, (found) =>
        found.namespace !== namespace && appliesTo(found) ? { path: found.path, namespace } : undefined,
      );
      build.onLoad({ filter, namespace }, ({ path }) => ({ contents: contentsFor(path), resolveDir: '.' }));
    },
  };
}

/** The protocol library requires these for features that we do not use, and Node is slow to load them. */
export const lazyBuiltins = standIn(
  'lazy',
  /^(child_process|crypto)$/,
  ({ kind }) => kind === 'require-call',
  (name) => `module.exports = new Proxy({}, { get: (_, key) => require('node:${name}')[key] });`,
);

/** esbuild copies all the exports of a CommonJS library for each file that imports it. Through this it does so once. */
export const importProtocolOnce = standIn(
  'once',
  /^vscode-languageserver$/,
  ({ kind }) => kind === 'import-statement',
  (name) => `export * from '${name}';`,
);
