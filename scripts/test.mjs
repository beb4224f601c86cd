// Runs the unit tests: `npm test -- [FILE.test.ts …] [mocha's options]`. They are bundled first, one bundle for each
// core, since a bundle loads and runs several times faster than modules that are translated one by one.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const MOST_BUNDLES = 4;

const isTestFile = (argument) => argument.endsWith('.test.ts');
const named = process.argv.slice(2).filter(isTestFile);
const mochaOptions = process.argv.slice(2).filter((argument) => !isTestFile(argument));
const files = named.length > 0 ? named : globSync('{server,client}/test/**/*.test.ts').sort();

/** A module goes on finding the files that lie beside its source. */
const ownFolders = {
  name: 'own-folders',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll('__dirname', JSON.stringify(dirname(path))),
    })),
};

async function bundle(share, outfile) {
  const contents = share.map((file) => `require(${JSON.stringify(resolve(file))});`).join('\n');
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    supported: { 'dynamic-import': false },
    plugins: [ownFolders],
    logLevel: 'error',
  });
  return outfile;
}

mkdirSync('test-results', { recursive: true });
const folder = mkdtempSync(join('test-results', 'bundles-'));
try {
  const count = Math.min(files.length, availableParallelism(), MOST_BUNDLES);
  const shares = Array.from({ length: count }, (_, turn) => files.filter((_, index) => index % count === turn));
  const bundles = await Promise.all(shares.map((share, index) => bundle(share, join(folder, `${index}.cjs`))));
  const jobs = count > 1 ? ['--parallel', '--jobs', String(count)] : [];
  const mocha = ['node_modules/mocha/bin/mocha.js', '--no-config', '--reporter', 'dot', '--timeout', '60000'];
  const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --enable-source-maps` };
  const { status } = spawnSync(process.execPath, [...mocha, ...jobs, ...mochaOptions, ...bundles], {
    stdio: 'inherit',
    env,
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
