import assert from 'node:assert/strict';
import {
  type DocumentLink,
  type DocumentSymbol,
  FileChangeType,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import { TestClient } from '../support';
import { assertAt } from './helpers';

const SOURCE = `unit Shapes; {$mode objfpc} interface uses [|#link Tools|], Missing;
  type TShape = class;
    TKind = (Round, Flat);
    TShape = class FWidth, FHeight: Real; constructor Create(W: Real); property [|#width Width|]: Real read FWidth; end;
  {$I [|#link limits.inc|]}
  implementation
  constructor TShape.Create(W: Real); var Half: Real; procedure Check; begin end; begin end;
  end.
  //- limits.inc
  const MaxWidth = 10;
  //- tools.pas
  unit Tools; interface procedure Widen; implementation procedure Widen; var Wide: Char; begin end; end.`;

const lines = (symbols: DocumentSymbol[], indent = ''): string[] =>
  symbols.flatMap(({ name, detail, children = [] }) => [
    `${indent}${name} ${detail}`.trimEnd(),
    ...lines(children, `${indent}  `),
  ]);

describe('outline', () => {
  it('nests members and locals, and gives an include its own', async () => {
    const client = await TestClient.start(SOURCE);
    const symbols: DocumentSymbol[] = await client.request('textDocument/documentSymbol', client.document());
    assert.deepEqual(lines(symbols), [
      'Shapes unit',
      'TKind (Round, Flat)',
      '  Round',
      '  Flat',
      'TShape class',
      '  FWidth Real',
      '  FHeight Real',
      '  Create (W: Real)',
      '  Width Real',
      'TShape.Create (W: Real)',
      '  Half Real',
      '  Check',
    ]);
    assert.deepEqual(
      symbols.map(({ kind }) => kind),
      [SymbolKind.Module, SymbolKind.Enum, SymbolKind.Class, SymbolKind.Constructor],
    );
    assert.deepEqual(lines(await client.request('textDocument/documentSymbol', client.document('limits.inc'))), [
      'MaxWidth 10',
    ]);
  });
});

describe('workspace symbols', () => {
  const find = (client: TestClient, query: string): Promise<SymbolInformation[]> =>
    client.request('workspace/symbol', { query });
  const names = async (client: TestClient, query: string) =>
    (await find(client, query)).map(({ containerName, name }) => `${containerName}.${name}`);

  it('come best first, each once, without locals', async () => {
    const client = await TestClient.start(SOURCE);
    assert.deepEqual(await names(client, 'wid'), ['TShape.Width', 'Tools.Widen', 'TShape.FWidth', 'Shapes.MaxWidth']);
    assert.deepEqual(await names(client, 'shape.crt'), ['TShape.Create']);
    assertAt(client, (await find(client, 'width'))[0].location, 'width');
  });

  it('follow edits and changes on disk', async () => {
    const client = await TestClient.start(SOURCE);
    assert.deepEqual(await names(client, 'curv'), []);
    await client.replace('Round', 'Curved');
    client.host.write('tools.pas', 'unit Tools; interface const Curvature = 1; implementation end.');
    const changes = [{ uri: client.uri('tools.pas'), type: FileChangeType.Changed }];
    await client.notify('workspace/didChangeWatchedFiles', { changes });
    assert.deepEqual(await names(client, 'curv'), ['TKind.Curved', 'Tools.Curvature']);
  });
});

describe('links', () => {
  it('lead from the units and includes that were found to their files', async () => {
    const client = await TestClient.start(SOURCE);
    const links: DocumentLink[] = await client.request('textDocument/documentLink', client.document());
    assertAt(
      client,
      links.map(({ range }) => ({ uri: client.uri(), range })),
      'link',
    );
    assert.deepEqual(
      links.map(({ target }) => target),
      [client.uri('tools.pas'), client.uri('limits.inc')],
    );
  });
});
