import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { CancellationTokenSource, type DocumentHighlight, LSPErrorCodes } from 'vscode-languageserver';
import { finish } from '../../src/ide/language';
import { pascalReferences } from '../../src/ide/references';
import { textOf } from '../../src/text/span';
import { generatedUnit, TestClient, TestProject } from '../support';
import { assertAt, assertLeads } from './helpers';

const references = async (source: string) => assertLeads(await TestClient.start(source), 'textDocument/references');

const ACROSS = `unit Main; interface var [|<|>Count|]: Integer; implementation end.
  //- user.pas
  unit User; interface uses Main; implementation {$I outer.inc}
  procedure Q; var Count: Char; begin Count := 'c'; Main.[|COUNT|] := 0 { Count } end; end.
  //- outer.inc
  {$I deep/inner.txt}
  //- deep/inner.txt
  procedure P; begin Inc([|count|]) end;
  //- stranger.pas
  unit Stranger; interface var Count: Integer; implementation end.
  //- unrelated.pas
  unit Unrelated; interface var Counter: Integer; implementation end.`;

describe('references', () => {
  it('are found by meaning, in closed units and their includes', () => references(ACROSS));

  it('leave the declaration out on request', async () => {
    const client = await TestClient.start('var <|>N: Integer; begin [|N|] := 1 end.');
    const context = { includeDeclaration: false };
    assertAt(client, await client.request('textDocument/references', { ...client.at(), context }));
  });

  it('join the headers of a routine, and tell overloads apart', () =>
    references(`unit Main; interface
      procedure [|#put <|put|>Put|]([|#n <|n1|>N|]: Integer); procedure Put(N: Char);
      implementation
      procedure [|#put Put|]([|#n N|]: Integer); begin Put(Chr([|#n <|n2|>N|])) end;
      procedure Put(N: Char); begin [|#put Put|](Ord(N)) end;
      end.`));

  it('include specialisations, and uses that do not spell the name', () =>
    references(`{$mode delphi}
      type TBox<T> = class
          function Get(I: Integer): T; virtual; abstract;
          procedure [|#clear <|clear|>Clear|]; virtual;
          property [|#items <|items|>Items|][I: Integer]: T read Get; default;
        end;
        TChars = class(TBox<Char>) procedure Clear; override; end;
        TVec = record class operator [|#add <|add|>Add|](A, B: TVec): TVec; end;
      procedure TBox<T>.[|#clear Clear|]; begin end;
      procedure TChars.Clear; begin [|#clear inherited|] end;
      class operator TVec.[|#add Add|](A, B: TVec): TVec; begin end;
      var B: TBox<TVec>; V: TVec;
      begin V := B[|#items [0]|] [|#add +|] B.[|#items Items|][1 + 1]; B.[|#clear Clear|] end.`));

  it('read no file that cannot hold the name, and free the bodies that they checked', () => {
    const project = new TestProject(ACROSS);
    project.open();
    const user = project.module('user.pas');
    const readings = mock.method(project.workspace, 'readingsOf');
    assert.equal(finish(pascalReferences(project.workspace, ...project.at())).length, 3);
    const checked = readings.mock.calls.map((call) => call.arguments[0]);
    assert.ok(checked.includes('/project/user.pas') && !checked.includes('/project/unrelated.pas'), checked.join(' '));
    assert.notEqual(user.dependencies('head').length, 0);
    assert.equal(user.dependencies('tail').length, 0);
  });

  it('of an override include the calls that may reach it through an ancestor or an interface', async () => {
    const client = await TestClient.start(`{$mode objfpc}
      type IDrawn = interface procedure Draw; end;
        TShape = class(TInterfacedObject, IDrawn) procedure Draw; virtual; procedure Show; end;
        TCircle = class(TShape) procedure [|<|>Draw|]; override; end;
        TSquare = class(TShape) procedure Turn; end;
      procedure TShape.Draw; begin end;
      procedure TShape.Show; begin [|Draw|] end;
      procedure TCircle.[|Draw|]; begin inherited Draw; inherited end;
      procedure TSquare.Turn; begin Draw end;
      var Drawn: IDrawn; Shape: TShape; Circle: TCircle; Square: TSquare;
      begin Drawn.[|Draw|]; Shape.[|Draw|]; Circle.[|Draw|]; Square.Draw; with Shape do [|Draw|] end.`);
    assertAt(client, await client.request('textDocument/references', client.at()));
  });

  it('go on across edits, without starting again', () => {
    const project = new TestProject(
      `unit Base; interface var <|>Total: Integer; implementation end.
      //- a.pas
      uses Base; begin Total := 1 end.
      //- b.pas
      uses Base; begin Total := 2 end.`,
      { name: 'base.pas' },
    );
    const { workspace, host } = project;
    const [base, a] = ['base.pas', 'a.pas'].map((name) => workspace.open(host.pathOf(name), project.texts[name]));
    const search = pascalReferences(workspace, base, project.cursor().start);
    let step = search.next();
    // Every few steps a key moves the declaration and a use.
    for (let count = 1; !step.done; count++, step = search.next()) {
      if (count % 7 === 0 && count < 60) for (const file of [base, a]) workspace.edit(file, 0, 0, ' ');
    }
    assert.deepEqual(
      step.value.map(({ span }) => textOf(span)),
      ['Total', 'Total', 'Total'],
    );
  });

  it('are answered although their own document is edited meanwhile', async () => {
    const files = { 'shapes.pas': `${generatedUnit(3000)} { Count }` };
    const client = await TestClient.start(
      'unit Main; interface var <|>Count: Integer; implementation begin Count := 1 end.',
      { files },
    );
    const answer = client.request('textDocument/references', client.at());
    await client.replace('Count := 1', 'Count := Count');
    assert.ok((await answer).length >= 2);
  });

  it('can be cancelled', async () => {
    const files = { 'shapes.pas': `${generatedUnit(5000)} { Count }` };
    const client = await TestClient.start(ACROSS, { files });
    const source = new CancellationTokenSource();
    const answer = client.request('textDocument/references', client.at(), source.token);
    source.cancel();
    await assert.rejects(answer, { code: LSPErrorCodes.RequestCancelled });
  });
});

describe('highlights', () => {
  it('tell declarations, reads and writes apart, in this file alone', async () => {
    const client = await TestClient.start(`var [|#text N|]: Integer; A: array[0..1] of Integer;
      procedure Fill(var X: Integer; Y: Integer); begin {$I more.inc} end;
      begin for [|#write <|>N|] := 0 to 1 do A[[|#read N|]] := 0; Fill([|#write N|], [|#read N|]); ReadLn([|#write N|]) end.
      //- more.inc
      N := 1`);
    const found: DocumentHighlight[] = await client.request('textDocument/documentHighlight', client.at());
    ['text', 'read', 'write'].forEach((name, index) => {
      const ofKind = found.filter(({ kind }) => kind === index + 1).map(({ range }) => ({ uri: client.uri(), range }));
      assertAt(client, ofKind, name);
    });
  });

  it('show a parameter in both headers', async () => {
    const client = await TestClient.start(
      'procedure P([|<|a|>X|]: Char); forward; procedure P([|X|]: Char); begin Write([|<|b|>X|]) end; begin end.',
    );
    for (const name of ['a', 'b']) {
      const found: DocumentHighlight[] = await client.request('textDocument/documentHighlight', client.at(name));
      assertAt(
        client,
        found.map(({ range }) => ({ uri: client.uri(), range })),
      );
    }
  });
});
