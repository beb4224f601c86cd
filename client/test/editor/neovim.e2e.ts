import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { systemProgram } from './install';

describe('Neovim', () => {
  let seen;
  before(() => {
    const args = ['--headless', '--clean', '-n', 'examples/grades.pas', '-c', 'luafile client/test/editor/neovim.lua'];
    const run = spawnSync(systemProgram('nvim', 'neovim'), args, { encoding: 'utf8', timeout: 280_000 });
    assert.equal(run.status, 0, run.stdout + run.stderr);
    seen = JSON.parse(run.stdout);
  });

  it('gets one diagnostic for one slip', () => {
    assert.deepEqual(
      seen.diagnostics.map(({ lnum, col }) => [lnum, col]),
      [[13, 11]],
    );
    assert.match(seen.diagnostics[0].message, /Zero/);
  });

  it('gets a hover', () => assert.match(seen.hover.contents.value, /function Average/));

  it('gets a definition', () => {
    const [{ uri, range }] = [seen.definition].flat();
    assert.match(uri, /examples\/grades\.pas$/);
    assert.deepEqual(range.start, { line: 9, character: 9 });
  });
});
