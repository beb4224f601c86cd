import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { REPOSITORY } from '../support';

describe("the launcher's code cache", () => {
  let folder: string;
  const writeBundle = (word: string) =>
    writeFileSync(
      join(folder, 'command.js'),
      `(_, exports) => (exports.start = () => process.stdout.write('${word}'))\n// ${word}\n`,
    );
  const launch = (cache: string, ...flags: string[]) =>
    execFileSync(process.execPath, [...flags, join(folder, 'main.js')], {
      env: { ...process.env, PASCAL_LSP_CACHE: join(folder, cache) },
      encoding: 'utf8',
    });

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'pascal-lsp-'));
    buildSync({
      entryPoints: [join(REPOSITORY, 'server/src/main.ts')],
      bundle: true,
      platform: 'node',
      outdir: folder,
    });
    writeBundle('one');
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('is not used for another bundle of the same length', () => {
    assert.equal(launch('cache'), 'one');
    assert.equal(readdirSync(join(folder, 'cache')).length, 1);
    writeBundle('two');
    assert.equal(launch('cache'), 'two');
  });

  it("is kept apart for each set of V8's flags", () => {
    launch('cache');
    launch('cache', '--max-old-space-size=512');
    assert.equal(readdirSync(join(folder, 'cache')).length, 2);
  });

  it("sweeps away its own old files, and no other program's", () => {
    const names = ['server-0123456789abcdef-x64-1.cache', 'thumbnails.cache'];
    for (const name of names) {
      writeFileSync(join(folder, name), '');
      utimesSync(join(folder, name), 0, 0);
    }
    launch('.');
    assert.deepEqual(
      readdirSync(folder).filter((name) => names.includes(name)),
      ['thumbnails.cache'],
    );
  });

  it('does no harm when it is damaged or cannot be written', () => {
    launch('cache');
    writeFileSync(join(folder, 'cache', readdirSync(join(folder, 'cache'))[0]), 'damaged');
    assert.equal(launch('cache'), 'one');
    const path = join(folder, 'cache', readdirSync(join(folder, 'cache'))[0]);
    const bytes = readFileSync(path);
    writeFileSync(path, bytes.fill(0, bytes.length >> 2, bytes.length >> 1));
    assert.equal(launch('cache'), 'one');
    assert.notDeepEqual(readFileSync(path), bytes);
    assert.equal(launch('command.js/not-a-folder'), 'one');
  });
});
