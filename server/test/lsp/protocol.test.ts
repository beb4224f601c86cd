import assert from 'node:assert/strict';
import { ErrorCodes, SymbolKind } from 'vscode-languageserver';
import { TestClient } from '../support';

const SOURCE = 'type TPoint = record X: Integer end; var <|>P: TPoint; P: Char; begin end.';

describe('the life cycle', () => {
  it('refuses requests before `initialize`, a second one, and requests after `shutdown`', async () => {
    const early = new TestClient(SOURCE, {});
    await assert.rejects(early.request('textDocument/hover', early.at()), { code: ErrorCodes.ServerNotInitialized });
    const client = await TestClient.start(SOURCE);
    await assert.rejects(client.request('initialize', { capabilities: {} }), { code: ErrorCodes.InvalidRequest });
    await assert.rejects(client.request('no/suchMethod', {}), { code: ErrorCodes.MethodNotFound });
    assert.ok(await client.request('textDocument/hover', client.at()));
    await client.request('shutdown', {});
    for (const method of ['textDocument/hover', 'no/suchMethod', 'shutdown'])
      await assert.rejects(client.request(method, client.at()), { code: ErrorCodes.InvalidRequest });
  });

  it('names a bad parameter, and logs no fault', async () => {
    const client = await TestClient.start(SOURCE);
    for (const [method, params, field] of [
      ['textDocument/hover', client.document(), 'position'],
      ['textDocument/hover', { ...client.document(), position: { line: -1, character: 0 } }, 'position'],
      ['textDocument/documentSymbol', {}, 'textDocument'],
      ['textDocument/rename', client.at(), 'newName'],
      ['callHierarchy/incomingCalls', { item: {} }, 'item'],
      ['workspace/symbol', { query: 1 }, 'query'],
    ] as const) {
      await assert.rejects(client.request(method, params), { code: ErrorCodes.InvalidParams, message: RegExp(field) });
    }
    assert.deepEqual(client.received, []);
  });
});

describe('a client that announces nothing', () => {
  it("gets only what the protocol's first version had", async () => {
    const client = await TestClient.start(SOURCE, { capabilities: {} });
    assert.equal(client.initialized.capabilities.renameProvider, true);
    assert.equal((await client.request('textDocument/hover', client.at())).contents.kind, 'plaintext');
    assert.equal((await client.request('workspace/symbol', { query: 'TPoint' }))[0].kind, SymbolKind.Class);
    const outline = await client.request('textDocument/documentSymbol', client.document());
    assert.ok(outline.length > 0 && outline.every(({ kind }: { kind: number }) => kind <= SymbolKind.Array));
    const pushed = await client.pushed();
    assert.ok(pushed.length > 0 && pushed.every((each) => !each.relatedInformation && !each.tags));
  });
});
