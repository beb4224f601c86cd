import assert from 'node:assert/strict';
import type { RenameFile, TextDocumentEdit } from 'vscode-languageserver';
import { TestClient } from '../support';
import type { ClientOptions } from '../support/client';
import { assertAt } from './helpers';

/** Asserts that a rename at the cursor edits exactly the marked ranges. */
async function renames(source: string, newName = 'Fresh', options?: ClientOptions) {
  const client = await TestClient.start(source, options);
  const answer = await client.request('textDocument/rename', { ...client.at(), newName });
  const changes: (TextDocumentEdit | RenameFile)[] = answer.documentChanges;
  const edits = changes.flatMap((change) =>
    'edits' in change ? change.edits.map((edit) => ({ ...edit, uri: change.textDocument.uri })) : [],
  );
  assertAt(client, edits);
  const name = (uri: string) => uri.replace(client.uri('.'), '').slice(1);
  return {
    texts: edits.map((edit) => ('newText' in edit ? edit.newText : '')),
    moves: changes.flatMap((change) => ('oldUri' in change ? `${name(change.oldUri)} ${name(change.newUri)}` : [])),
    warnings: client.received
      .filter(({ method }) => method === 'window/showMessage')
      .map(({ params }) => params.message),
  };
}

async function refuses(source: string, newName: string, reason: RegExp, options?: ClientOptions) {
  const client = await TestClient.start(source, options);
  await assert.rejects(client.request('textDocument/rename', { ...client.at(), newName }), reason);
}

describe('rename', () => {
  it('changes declarations, bodies and uses across units and includes', async () => {
    const { warnings } =
      await renames(`unit Main; interface function [|<|>Area|]: Real; implementation {$I body.inc} end.
      //- body.inc
      function [|Area|]: Real; begin [|Area|] := 1 end;
      //- user.pas
      uses Main; var R: record Area: Real end; begin R.Area := [|area|] + Main.[|Area|]; Write('Area') end.`);
    assert.deepEqual(warnings, []);
  });

  it('changes a parameter and a type parameter in both headers', async () => {
    const source = (type: string, value: string) => `unit Main; {$mode delphi} interface
      procedure Put<${type}>(${value}: ${type}); implementation procedure Put<${type}>(${value}: ${type}); begin end; end.`;
    await renames(source('T', '[|X|]').replace('[|', '[|<|>'));
    await renames(source('[|T|]', 'X').replace('[|', '[|<|>'));
  });

  it('keeps overrides, interface methods and inherited implementers together', () =>
    renames(`unit Main; {$mode objfpc}{$interfaces corba} interface
      type TBase = class procedure [|Draw|]; virtual; abstract; end;
        TChild = class(TBase) procedure [|<|>Draw|]; override; end;
        TOther = class(TBase) procedure Draw; reintroduce; virtual; abstract; end;
      implementation procedure TChild.[|Draw|]; begin inherited end; end.
      //- shapes.pas
      unit Shapes; {$mode objfpc}{$interfaces corba} interface
      type IShape = interface procedure [|Draw|]; end;
        TOwn = class(IShape) procedure [|Draw|]; virtual; abstract; end;
        TMapped = class(IShape) procedure IShape.[|Draw|] = Paint; procedure Paint; virtual; abstract; end;
      implementation end.
      //- glue.pas
      unit Glue; {$mode objfpc} interface uses Main, Shapes; type TGlue = class(TChild, IShape) end; implementation end.`));

  it('changes a property with its redeclarations, and an attribute in its short form', async () => {
    await renames(`{$mode objfpc} type TA = class F: Char; property [|Tag|]: Char read F; end;
      TB = class(TA) property [|<|>Tag|]; end; var A: TA; begin Write(A.[|Tag|]) end.`);
    const source = 'type [|<|>OldAttribute|] = class end; [[|Old|]] TA = class end; begin end.';
    const { texts } = await renames(source, 'NewAttribute', { settings: { dialect: 'delphi' } });
    assert.deepEqual(texts, ['NewAttribute', 'New']);
  });

  it('moves a unit with its form, and follows it in projects and includes', async () => {
    const { moves, texts } = await renames(
      `program Main; uses [|<|>Shapes|] in 'src/[|shapes|].pas'; begin [|Shapes|].N := 1 end.
      //- src/shapes.pas
      unit [|Shapes|]; interface {$I part.inc} implementation {$R *.lfm} end.
      //- src/part.inc
      {%MainUnit [|shapes|].pas} var N: Integer;
      //- src/shapes.lfm
      object Form1: TForm1 end
      //- main.lpi
      <CONFIG><ProjectOptions><Units><Unit><Filename Value="src\\[|shapes|].pas"/><UnitName Value="[|Shapes|]"/></Unit></Units></ProjectOptions></CONFIG>`,
      'Geo.Figures',
    );
    assert.deepEqual(moves, ['src/shapes.pas src/geo.figures.pas', 'src/shapes.lfm src/geo.figures.lfm']);
    assert.deepEqual(new Set(texts), new Set(['Geo.Figures', 'geo.figures']));
  });

  it('warns of the uses that it leaves in inactive branches and unread includes', async () => {
    const { warnings } = await renames(`unit Main; interface const [|<|>Size|] = 1; implementation
      {$IFDEF NEVER} const Twice = 2 * Size; { Size } {$I never.inc} {$ENDIF}
      {$IF Size > 0} {$ENDIF} end.
      //- never.inc
      const Thrice = 3 * Size;`);
    assert.match(warnings.join(), /^`Size` also occurs in inactive .*: main.pas:2, main.pas:3, never.inc:1\.$/);
  });

  it('warns of a use that the parser had to skip', async () => {
    const client = await TestClient.start('var <|>N: Byte; procedure P; begin\nN N N;\nend; begin end.');
    await client.request('textDocument/rename', { ...client.at(), newName: 'Count' });
    assert.match((await client.next('window/showMessage')).message, /not known.*main\.pas:2/);
  });

  it('is prepared with the name’s range, or with the reason against it', async () => {
    const client = await TestClient.start('var [|To<|own|>tal|]: <|builtIn|>Byte; <|keyword|>begin end.');
    const prepare = (name: string) => client.request('textDocument/prepareRename', client.at(name));
    assertAt(client, { uri: client.uri(), range: await prepare('own') });
    assert.equal(await prepare('keyword'), null);
    await assert.rejects(prepare('builtIn'), /part of the language/);
  });

  it('works beside the open file when there is no folder', () =>
    renames(
      `uses Tools; begin [|<|>N|] := 1 end.\n//- tools.pas\nunit Tools; interface var [|N|]: Byte; implementation end.`,
      'M',
      {
        folders: [],
      },
    ));
});

describe('rename in forms', () => {
  const SOURCE = `unit Main; {$mode objfpc}{$M+} interface
    type TSide = (Left, Top); THandler = procedure of object;
      TButton = class FSide: TSide; FOnClick: THandler; FBuddy: TButton;
        property Side: TSide read FSide; property OnClick: THandler read FOnClick; property Buddy: TButton read FBuddy; end;
      TWindow = class Ok: TButton; procedure OkClick; virtual; abstract; end;
    var Window: TWindow;
    implementation end.
    //- main.dfm
    object Window: TWindow
      Caption = 'it''s'#10
      Columns = <item Width = 1 end>
      object Ok: TButton
        Side = Top
        Data = {0A1B}
        OnClick = OkClick
        Buddy = Window.Ok
      end
    end`;

  for (const name of ['OkClick', 'Ok', 'TButton', 'TWindow', 'Window', 'Side', 'Top']) {
    it(`changes ${name}`, () =>
      renames(SOURCE.replace(new RegExp(`\\b${name}\\b`, 'g'), '[|$&|]').replace('[|', '[|<|>')));
  }

  it('warns of a binary form', async () => {
    const source = `unit Main; {$mode objfpc} interface type TWindow = class [|<|>Ok|]: TObject end; implementation end.`;
    const { warnings } = await renames(source, 'Yes', { files: { 'main.dfm': 'TPF0\u0007TWindow\u0002Ok\0\0' } });
    assert.match(warnings.join(), /main\.dfm/);
  });
});

describe('rename refuses', () => {
  it('what is not a name', async () => {
    await refuses('var <|>N: Byte; begin end.', 'a b', /not a valid name/);
    await refuses('var <|>N: Byte; begin end.', 'Begin', /reserved word/);
    await refuses('var <|>N: Byte; begin end.', '1', /недопустимое имя/, { locale: 'ru' });
  });

  it('a clash', async () => {
    await refuses('var <|>A, B: Byte; begin end.', 'b', /would cause an error at main.pas:1/);
    await refuses(
      'uses <|>A; begin end.\n//- a.pas\nunit A; interface implementation end.',
      'SysUtils',
      /already a unit/,
    );
  });

  it('a capture, either way', async () => {
    await refuses(
      'var <|>A: Byte; procedure P; var B: Byte;\nbegin A := 1 end; begin end.',
      'B',
      /main.pas:2 would mean/,
    );
    await refuses(
      'var A: Byte; procedure P; var <|>B: Byte;\nbegin A := 1 end; begin end.',
      'A',
      /main.pas:2 would mean/,
    );
    await refuses('var R: record X: Byte end; <|>Y: Byte; begin with R do Y := 1 end.', 'X', /would mean/);
    await refuses('var <|>N: Real; begin Write(Pi) end.', 'Pi', /would mean/);
  });

  it('a capture in a unit that does not use the old name', () =>
    refuses(
      `unit Main; interface var <|>A: Byte; implementation end.
      //- other.pas
      unit Other; interface var B: Byte; implementation end.
      //- user.pas
      uses Other, Main; begin B := 1 end.`,
      'B',
      /user.pas:1 would mean/,
    ));

  it('a name that takes over an override', () =>
    refuses(
      `{$mode objfpc} type TA = class procedure Draw; virtual; abstract; end;
      TB = class(TA) procedure <|>Paint; virtual; abstract; end;
      TC = class(TB) procedure Draw; override; abstract; end; begin end.`,
      'Draw',
      /would mean/,
    ));

  it('what is declared outside the workspace, or overrides what is', async () => {
    await refuses('uses SysUtils; begin Write(<|>Now) end.', 'Fresh', /declared outside the workspace/);
    await refuses(
      '{$mode objfpc} type TA = class destructor <|>Destroy; override; end; begin end.',
      'Fresh',
      /TObject.Destroy/,
    );
  });

  it('names that the compiler, the linker or a macro depends on', async () => {
    await refuses(
      '{$mode objfpc} type TA = class function <|>GetEnumerator: TA; end; begin end.',
      'Fresh',
      /for \.\.\. in/,
    );
    await refuses("procedure <|>puts; cdecl; external 'c'; begin end.", 'Fresh', /linker/);
    await refuses('{$macro on}{$define Bump := Inc(N)} var <|>N: Byte; begin Bump end.', 'Fresh', /macro/);
  });
});
