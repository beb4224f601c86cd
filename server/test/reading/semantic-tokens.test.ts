import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { generatedUnit, TestClient } from '../support';

const FULL = 'textDocument/semanticTokens/full';

/** Each token as `text type modifiers...`. */
function decode(client: TestClient, data: number[], name = client.main) {
  const { tokenTypes, tokenModifiers } = client.initialized.capabilities.semanticTokensProvider!.legend;
  const lines = client.texts[name].split('\n');
  const tokens = [];
  for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
    const [down, across, length, type, bits] = data.slice(index, index + 5);
    [line, column] = [line + down, down > 0 ? across : column + across];
    const modifiers = tokenModifiers.filter((_, bit) => bits & (1 << bit));
    tokens.push([lines[line].slice(column, column + length), tokenTypes[type], ...modifiers].join(' '));
  }
  return tokens;
}

const tokensOf = async (client: TestClient, name = client.main) =>
  decode(client, (await client.request(FULL, client.document(name))).data, name);

describe('semantic tokens', () => {
  it('say what each name is', async () => {
    const client = await TestClient.start(`{$mode objfpc} uses Math;
      type TKind = (Flat); generic TBox<T> = class
        class var Count: T deprecated;
        function Size(const Scale: Byte): TKind; virtual; abstract;
        class procedure Reset;
      end;
      const Limit = 1;
      class procedure TBox.Reset; begin WriteLn(Self.ClassName, Limit, Unknown); Exit end;
      begin end.`);
    assert.deepEqual(await tokensOf(client), [
      'Math namespace',
      'TKind enum declaration',
      'Flat enumMember declaration readonly',
      'TBox class declaration',
      'T typeParameter declaration',
      'Count property declaration static deprecated',
      'T typeParameter',
      'Size method declaration abstract',
      'Scale parameter declaration readonly',
      'Byte type defaultLibrary',
      'TKind enum',
      'Reset method declaration static',
      'Limit variable declaration readonly',
      'TBox class',
      'Reset method declaration static',
      'WriteLn function defaultLibrary',
      'ClassName method static defaultLibrary',
      'Limit variable readonly',
    ]);
  });

  it('cover only the range that is asked for', async () => {
    const client = await TestClient.start('var A, B: Byte;\nbegin A := 1;\n[|  B := 2 |]\nend.');
    const { data } = await client.request('textDocument/semanticTokens/range', client.over());
    assert.deepEqual(decode(client, data), ['B variable']);
  });

  it('reach an include that lies within a body', async () => {
    const source = '//- main.pas\nvar A: Byte; begin {$I part.inc} end.\n//- part.inc\nA := 1';
    const client = await TestClient.start(source, { open: ['main.pas', 'part.inc'] });
    assert.deepEqual(await tokensOf(client, 'part.inc'), ['A variable']);
  });

  it('grey inactive branches, line by line, for a client that does not dim hints', async () => {
    const source = 'begin {$IFDEF X} One;\r\n  Two {$ENDIF} end.';
    assert.deepEqual(await tokensOf(await TestClient.start(source)), ['One; comment', 'Two  comment']);
    const capabilities = { textDocument: { publishDiagnostics: { tagSupport: { valueSet: [1 as const] } } } };
    assert.deepEqual(await tokensOf(await TestClient.start(source, { capabilities })), []);
  });

  it('are sent as a difference after an edit', async () => {
    const client = await TestClient.start('var A, B: Byte;\nbegin\nA := 1;\nB := 2 end.');
    const { data, resultId } = await client.request(FULL, client.document());
    await client.replace('A := 1', 'A := B');
    const { edits } = await client.request(`${FULL}/delta`, { ...client.document(), previousResultId: resultId });
    for (const edit of edits) data.splice(edit.start, edit.deleteCount, ...edit.data);
    assert.equal(edits[0].data.length, 5);
    assert.deepEqual(data, (await client.request(FULL, client.document())).data);
  });

  it('can be cancelled', async () => {
    const client = await TestClient.start(generatedUnit(5000), { name: 'shapes.pas' });
    const source = new CancellationTokenSource();
    const answer = client.request(FULL, client.document(), source.token);
    source.cancel();
    await assert.rejects(answer, { code: LSPErrorCodes.RequestCancelled });
  });
});
