import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import manifest from '../../package.json';

const runner = createRequire(__filename).resolve('vscode-tmgrammar-test/dist/unit.js');

describe('TextMate grammars', () => {
  for (const { id, extensions } of manifest.contributes.languages) {
    it(`scopes ${id} as its sample is marked`, () => {
      const sample = `client/test/grammars/sample${extensions[0]}`;
      const run = spawnSync(process.execPath, [runner, sample], { encoding: 'utf8' });
      assert.equal(run.status, 0, run.stdout + run.stderr);
      assert.match(run.stdout, /run successfuly/);
    });
  }
});
