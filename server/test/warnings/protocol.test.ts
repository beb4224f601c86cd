import assert from 'node:assert/strict';
import { DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { TestClient } from '../support';

const EACH_KIND = `{$mode objfpc} uses <!unused-unit Tools!>;
  type
    TBase = class
    private
      <!unused-member FSpare!>: Byte;
    public
      procedure Draw; virtual; abstract;
    end;
    TLeaf = class(TBase) procedure <!hidden-method Draw!>; end;
  const <!unused-declaration Limit!> = 1; Old = 2 deprecated;
  procedure TLeaf.Draw; begin end;
  function <!unset-result Size!>(<!unused-parameter Scale!>: Byte): Byte;
  var <!unused-variable Idle!>, <!unread-variable Kept!>, Fresh: Byte;
  begin
    Kept := <!constant-out-of-range 300!>;
    if <!unset-variable Fresh!> > <!deprecated Old!> then<!empty-statement ;!>
      <!abstract-constructed TBase!>.Create.Free;
    Exit;
    <!unreachable-code WriteLn!>
  end;
  begin Size(1); TLeaf(nil).Draw end.
  //- tools.pas
  unit Tools; interface const Answer = 42; implementation end.`;

describe('warnings over LSP', () => {
  it('come in every kind', async () => (await TestClient.start(EACH_KIND, { warnings: true })).checkMarks());

  it('are dimmed when unused, and struck through when deprecated', async () => {
    const found = await (await TestClient.start(EACH_KIND)).diagnostics();
    const lookOf = (wanted: string) =>
      found.flatMap(({ code, severity, tags }) => (code === wanted ? [severity, ...(tags ?? [])] : []));
    assert.deepEqual(lookOf('unused-member'), [DiagnosticSeverity.Hint, DiagnosticTag.Unnecessary]);
    assert.deepEqual(lookOf('deprecated'), [DiagnosticSeverity.Warning, DiagnosticTag.Deprecated]);
    assert.deepEqual(lookOf('unset-result'), [DiagnosticSeverity.Warning]);
  });
});
