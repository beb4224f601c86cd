import assert from 'node:assert/strict';
import type { SignatureHelp } from 'vscode-languageserver';
import { TestClient } from '../support';

const DECLARATIONS = `{$mode delphi}
type
  TGrid = class
    constructor Create(Rows: Integer);
    function Get(X, Y: Integer): Char;
    property Cells[X, Y: Integer]: Char read Get; default;
  end;
  TBox<T> = class procedure Put(Item: T); end;
{ Shows a value. }
procedure Show(N: Integer; Width: Byte = 8); overload; begin end;
procedure Show(const S: string; Quote: Char; var Done: Boolean); overload; begin end;
var Grid: TGrid; Box: TBox<Char>; Hook: function(Code: Word): Boolean; F: Text; A: array of Byte;
`;

const start = (text: string, options = {}) => TestClient.start(`${DECLARATIONS}begin\n  ${text}\nend.`, options);
const ask = (client: TestClient, context?: object): Promise<SignatureHelp | null> =>
  client.request('textDocument/signatureHelp', { ...client.at(), context });

/** The active signature, with its active parameter between bars. */
async function shown(text: string) {
  const help = await ask(await start(text));
  if (!help) return undefined;
  const { label, parameters } = help.signatures[help.activeSignature!];
  const active = parameters![help.activeParameter!]?.label as string | undefined;
  return active ? label.replace(active, `|${active}|`) : label;
}

describe('signature help', () => {
  it('follows the arguments of an unfinished call', async () => {
    assert.equal(await shown('Grid.Get(<|>'), 'Get(|X: Integer|; Y: Integer): Char');
    assert.equal(await shown('Grid.Get(Abs(1), <|>'), 'Get(X: Integer; |Y: Integer|): Char');
    assert.equal(await shown('Grid := TGrid.Create(<|>)'), 'Create(|Rows: Integer|)');
    assert.equal(await shown('Grid.Get(1, 2, <|>'), 'Get(X: Integer; Y: Integer): Char');
  });

  it('chooses the overload that the arguments fit', async () => {
    assert.equal(await shown('Show(1, <|>'), 'Show(N: Integer; |Width: Byte = 8|)');
    assert.equal(await shown("Show('a, b', <|>"), 'Show(const S: string; |Quote: Char|; var Done: Boolean)');
    const help = await ask(await start('Show(<|>'));
    assert.deepEqual(
      help?.signatures.map(({ documentation }) => documentation),
      Array(2).fill({ kind: 'plaintext', value: 'Shows a value.' }),
    );
  });

  it('keeps the overload that the user turned to', async () => {
    const client = await start('Show(<|>');
    const activeSignatureHelp = { ...(await ask(client)), activeSignature: 1 };
    assert.equal((await ask(client, { isRetrigger: true, triggerKind: 3, activeSignatureHelp }))?.activeSignature, 1);
  });

  it('shows the innermost call, looking through casts, sets and strings', async () => {
    assert.equal(await shown('Show(Hook(<|>), 2)'), 'Hook(|Code: Word|): Boolean');
    for (const text of ['Hook(Word((1 + <|>', 'Hook([1, <|>', "Hook('a, <|>')", 'Hook(A[<|>'])
      assert.equal(await shown(text), 'Hook(|Code: Word|): Boolean', text);
  });

  it('knows array properties and specialisations', async () => {
    for (const text of ['Grid.Cells[1, <|>', 'Grid[1, <|>'])
      assert.equal(await shown(text), 'Cells[X: Integer; |Y: Integer|]: Char');
    assert.equal(await shown('Box.Put(<|>'), 'Put(|Item: Char|)');
  });

  it('knows the intrinsics', async () => {
    assert.equal(await shown('Inc(A[0], <|>'), 'Inc(var X: Ordinal; |N: Integer|)');
    assert.equal(await shown('WriteLn(1, 2, <|>'), 'WriteLn(|Values...|)');
    assert.equal(await shown('WriteLn(F, 2, <|>'), 'WriteLn(var F: Text; |Values...|)');
    assert.equal(await shown('SetLength(A, <|>'), 'SetLength(var A: array of T; |Lengths...|)');
  });

  it('is silent outside a call', async () => {
    for (const text of ['Show(1)<|>', 'Show(1;\n<|>', 'Nothing(<|>', 'Show({ <|> })'])
      assert.equal(await shown(text), undefined, text);
    assert.equal(await ask(await TestClient.start('procedure P(A: Byte); forward; procedure P(<|>')), null);
  });

  it('gives offsets to a client that takes them', async () => {
    const signatureInformation = { parameterInformation: { labelOffsetSupport: true } };
    const client = await start('Grid.Get(<|>', {
      capabilities: { textDocument: { signatureHelp: { signatureInformation } } },
    });
    assert.deepEqual((await ask(client))?.signatures[0].parameters, [{ label: [4, 14] }, { label: [16, 26] }]);
  });
});
