import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeHost } from '../../src/node/node-host';
import { watchFolders } from '../../src/node/watch-folders';

describe('the real disk', () => {
  let folder: string;
  beforeEach(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), 'pascal-lsp-')))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('is read with errors that name the cause', () => {
    const host = nodeHost(folder);
    writeFileSync(join(folder, 'a.pas'), 'text');
    assert.deepEqual(host.list(folder), [{ name: 'a.pas', kind: 'file' }]);
    assert.equal(host.kindOf(join(folder, 'a.pas', 'under')), undefined);
    assert.throws(() => host.read(folder), { message: 'it is a folder' });
    assert.throws(() => host.read(join(folder, 'none.pas')), { message: 'no such file or directory' });
  });

  it('is watched for sources, not for what a compiler writes', async () => {
    const changes = watchFolders(() => [folder]);
    const batch = changes.next();
    for (const name of ['a.o', 'a.pas']) writeFileSync(join(folder, name), '');
    assert.deepEqual((await batch).value, [join(folder, 'a.pas')]);
    await changes.return(undefined);
  });
});
