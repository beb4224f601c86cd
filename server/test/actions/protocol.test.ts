import assert from 'node:assert/strict';
import type { ClientCapabilities, CodeAction, CodeActionClientCapabilities, Command } from 'vscode-languageserver';
import { editsIn } from '../ide/writing-support';
import { TestClient } from '../support';

const SOURCE = 'procedure Go;\n  procedure Inner; begin end;\nbegin [|Inner|] end;\nbegin Go; <|>Goo end.';
const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
const LAZY = { ...LITERALS, dataSupport: true, resolveSupport: { properties: ['edit'] } };
const AUTOMATIC = 2;

const start = (codeAction?: CodeActionClientCapabilities, workspace?: ClientCapabilities['workspace']) =>
  TestClient.start(SOURCE, {
    capabilities: { textDocument: { codeAction }, workspace },
    settings: { commands: ['pascal.placeCursor'] },
  });

const overSelection = (client: TestClient, context: object = {}): Promise<CodeAction[]> =>
  client.request('textDocument/codeAction', { ...client.over(), context: { diagnostics: [], ...context } });

function atCursor<Action>(client: TestClient): Promise<Action[]> {
  const { textDocument, position } = client.at();
  const range = { start: position, end: position };
  return client.request('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
}

describe('code actions', () => {
  it('carry their edit and the place to go on at, and leave out what is refused', async () => {
    const client = await start(LITERALS);
    const [action, ...others] = await overSelection(client, { only: ['refactor.extract'] });
    assert.deepEqual([action.kind, others], ['refactor.extract.function', []]);
    const text = client.textAfter(editsIn(action, client.uri()));
    const { position, startsRename } = action.command!.arguments![0];
    assert.ok(startsRename && text.split('\n')[position.line].startsWith('NewProcedure end', position.character));
    assert.deepEqual(await overSelection(client, { only: ['refactor.inline', 'refactor.ex'] }), []);
  });

  it('give the reason for a refusal to a client that shows it', async () => {
    const [refused] = await overSelection(await start({ ...LITERALS, disabledSupport: true }));
    assert.match(refused.disabled!.reason, /exists only inside/);
  });

  it('are worked out only on `resolve` when the user has not asked', async () => {
    const client = await start(LAZY);
    const [refused, nested] = await overSelection(client, { triggerKind: AUTOMATIC });
    assert.equal(nested.edit, undefined);
    assert.match(
      client.textAfter(editsIn(await client.request('codeAction/resolve', nested), client.uri())),
      /NewProcedure/,
    );
    await assert.rejects(client.request('codeAction/resolve', refused), /exists only inside/);
    assert.match((await client.next('window/showMessage')).message, /exists only inside/);
    await client.replace('Goo', 'Go');
    await assert.rejects(client.request('codeAction/resolve', nested), /The text changed/);
    await assert.rejects(client.request('codeAction/resolve', { title: '', data: 1 }), /not one of ours/);
  });

  it('name the preferred fix only to a client that knows of that', async () => {
    const preferred = async (support: CodeActionClientCapabilities) =>
      (await atCursor<CodeAction>(await start(support)))[0].isPreferred;
    assert.deepEqual(
      [await preferred(LITERALS), await preferred({ ...LITERALS, isPreferredSupport: true })],
      [undefined, true],
    );
  });

  it('are commands for a client that takes nothing else', async () => {
    assert.deepEqual(await atCursor(await start()), []);
    const client = await start(undefined, { applyEdit: true });
    assert.equal(client.initialized.capabilities.codeActionProvider, true);
    const [command] = await atCursor<Command>(client);
    await client.request('workspace/executeCommand', command);
    const { edit } = await client.next('workspace/applyEdit');
    assert.match(client.textAfter(edit.changes[client.uri()]), /begin Go; \w+ end\./);
  });
});
