import assert from 'node:assert/strict';
import {
  chmodSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeHost } from '../../src/node/node-host';
import { replaceFile } from '../../src/node/replace-file';
import { watchFolders } from '../../src/node/watch-folders';
import { Footprints } from '../../src/workspace/footprints';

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

  function watched() {
    const footprints = new Footprints(nodeHost('/nowhere'));
    const watcher = watchFolders((path) => footprints.matters(path));
    footprints.followFolders((each) => watcher.add(each));
    return { host: footprints.host, changes: watcher[Symbol.asyncIterator]() };
  }

  it('is watched for sources and for what was looked for, not for what a compiler writes', async () => {
    const { host, changes } = watched();
    host.kindOf(join(folder, 'limits.def'));
    for (const name of ['a.o', 'A.Pas', 'LIMITS.DEF']) writeFileSync(join(folder, name), '');
    assert.deepEqual((await changes.next()).value, [join(folder, 'A.Pas'), join(folder, 'LIMITS.DEF')]);
    await changes.return?.();
  });

  it('is watched in a folder that comes later, or is made anew', async () => {
    const { host, changes } = watched();
    const library = join(folder, 'far', 'lib');
    host.list(library);
    for (let round = 0; round < 2; round++) {
      rmSync(join(folder, 'far'), { recursive: true, force: true });
      mkdirSync(library, { recursive: true });
      assert.ok((await changes.next()).value.includes(join(folder, 'far')));
      writeFileSync(join(library, 'a.pas'), '');
      assert.deepEqual((await changes.next()).value, [join(library, 'a.pas')]);
    }
    await changes.return?.();
  });

  it("keeps a replaced file's mode, and its links of both kinds", () => {
    const [path, soft, hard] = ['a.pas', 'soft.pas', 'hard.pas'].map((name) => join(folder, name));
    writeFileSync(path, 'the first text');
    chmodSync(path, 0o664);
    symlinkSync(path, soft);
    replaceFile(soft, Buffer.from('the second'));
    assert.deepEqual([readlinkSync(soft), readFileSync(path, 'utf8')], [path, 'the second']);
    linkSync(path, hard);
    replaceFile(path, Buffer.from('third'));
    assert.deepEqual([readFileSync(hard, 'utf8'), statSync(path).mode & 0o777], ['third', 0o664]);
  });
});
