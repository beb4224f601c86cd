import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes, RequestType } from 'vscode-languageserver';
import { phrase } from '../../src/diagnostics/diagnostic';
import type { Feature } from '../../src/lsp/session';
import { pathOfUri, uriOfPath } from '../../src/lsp/uris';
import { CAPABILITIES, TestClient } from '../support';

const OBERON = 'MODULE M; VAR [|count|]: INTEGER; BEGIN [|co<|>unt|] := 1 END M.';
const start = (options = {}) => TestClient.start(OBERON, { name: 'm.ob0', ...options });

describe('URIs', () => {
  it('make the round trip with odd characters', () => {
    for (const [path, platform] of [
      ['/home/я/a b#c%41?.pas', 'linux'],
      ['/back\\slash.pas', 'linux'],
      ['C:\\Мои файлы\\#1 100%.pas', 'win32'],
      ['\\\\server\\share\\a.pas', 'win32'],
    ] as const) {
      assert.equal(pathOfUri(uriOfPath(path, platform), platform), path);
    }
  });

  it("name one document however the drive is spelt, and come back in the client's spelling", async () => {
    const client = await start({ platform: 'win32', open: [] });
    await client.open('file:///C:/project/m.ob0', `\n${client.texts['m.ob0']}`);
    const position = { ...client.at().position, line: 1 };
    const { uri, range } = await client.request('textDocument/definition', {
      textDocument: { uri: 'file:///c%3A/project/m.ob0' },
      position,
    });
    assert.deepEqual([uri, range.start.line], ['file:///C:/project/m.ob0', 1]);
  });
});

describe("a language's answers", () => {
  it('give hover, definition and references', async () => {
    const client = await start();
    assert.match((await client.request('textDocument/hover', client.at())).contents.value, /^```oberon0\n.*INTEGER/);
    assert.deepEqual(client.placeOf(await client.request('textDocument/definition', client.at())), client.ranges()[0]);
    const uses = await client.request('textDocument/references', {
      ...client.at(),
      context: { includeDeclaration: false },
    });
    assert.deepEqual(uses.map(client.placeOf, client), client.ranges().slice(1));
  });

  it('give a rename, or the reason against it', async () => {
    const client = await start();
    assert.deepEqual(await client.request('textDocument/prepareRename', client.at()), {
      start: { line: 0, character: 36 },
      end: { line: 0, character: 41 },
    });
    const { documentChanges } = await client.request('textDocument/rename', { ...client.at(), newName: 'n' });
    assert.equal(client.textAfter(documentChanges[0].edits), 'MODULE M; VAR n: INTEGER; BEGIN n := 1 END M.');
    await assert.rejects(client.request('textDocument/rename', { ...client.at(), newName: 'BEGIN' }), {
      code: LSPErrorCodes.RequestFailed,
    });
  });

  it('give the outline, nested or flat as the client can take it', async () => {
    const outline = (client: TestClient) => client.request('textDocument/documentSymbol', client.document());
    assert.equal((await outline(await start()))[0].children[0].name, 'count');
    assert.equal((await outline(await start({ capabilities: {} })))[1].containerName, 'M');
  });

  it('give tokens and the tree', async () => {
    const client = await start();
    assert.equal((await client.request('pascal/tokens', client.document()))[1].value, 'M');
    assert.ok((await client.request('pascal/tree', client.document())).children.length > 0);
  });

  it('are null for a file that does not exist', async () => {
    const client = await start();
    assert.equal(await client.request('textDocument/hover', { ...client.at(), ...client.document('none.ob0') }), null);
  });
});

describe('settings', () => {
  const dialect = (client: TestClient) => client.request('pascal/dialect', client.document());

  it('choose the dialect unless a directive does', async () => {
    const client = await TestClient.start('program p; begin end.');
    assert.equal((await dialect(client)).reason, 'default');
    await client.notify('workspace/didChangeConfiguration', { settings: { pascal: { dialect: 'tp' } } });
    assert.equal((await dialect(client)).dialect, 'tp');
    await client.replace('begin', '{$mode objfpc} begin');
    const directed = await dialect(client);
    assert.deepEqual([directed.dialect, directed.reason], ['objfpc', 'directive']);
  });

  it('are asked for when the client does not send them', async () => {
    const capabilities = { workspace: { ...CAPABILITIES.workspace, configuration: true } };
    const client = await start({ capabilities });
    await client.next('workspace/configuration');
    client.section = { unitPaths: 'not a list' };
    await client.notify('workspace/didChangeConfiguration', { settings: null });
    assert.match((await client.next('window/showMessage')).message, /pascal\.unitPaths .* list of strings/);
  });
});

describe('the server', () => {
  let steps = 0;
  let isDropped = false;
  function* endless() {
    isDropped = false;
    try {
      for (;;) yield Math.min(++steps / 1e6, 1);
    } finally {
      isDropped = true;
    }
  }
  const troublesome: Feature = (session) => {
    session.onRequest(new RequestType('test/fault'), () => {
      throw new Error('boom');
    });
    session.onRequest(new RequestType('test/endless'), ({ run }) => run(phrase('Endless', ''), endless, () => null));
    return {};
  };
  const extraFeatures = [troublesome];

  it('logs a fault in a request, and goes on', async () => {
    const client = await start({ extraFeatures });
    await assert.rejects(client.request('test/fault', {}), /boom/);
    assert.match((await client.next('window/logMessage')).message, /test\/fault: Error: boom/);
    assert.deepEqual(await client.diagnostics(), []);
  });

  it('answers during long work, and drops the work when it is cancelled', async () => {
    const client = await start({ extraFeatures });
    const source = new CancellationTokenSource();
    const work = client.request('test/endless', {}, source.token);
    assert.ok(await client.request('textDocument/hover', client.at()));
    assert.ok(steps > 0 && !isDropped);
    source.cancel();
    await assert.rejects(work, { code: LSPErrorCodes.RequestCancelled });
    assert.ok(isDropped);
  });

  it('shows the progress of long work, with a button that cancels it', async () => {
    const client = await start({ extraFeatures });
    const work = client.request('test/endless', {});
    const { token, value } = await client.next('$/progress');
    assert.equal(value.title, 'Endless');
    await client.notify('window/workDoneProgress/cancel', { token });
    await assert.rejects(work, { code: LSPErrorCodes.RequestCancelled });
    await client.next('$/progress', (progress) => progress.value.kind === 'end');
  });

  it('gives up work on a document whose text has changed', async () => {
    const client = await start({ extraFeatures });
    const work = client.request('test/endless', client.document());
    await client.replace('1', '2');
    await assert.rejects(work, { code: LSPErrorCodes.ContentModified });
  });
});
