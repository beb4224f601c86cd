import assert from 'node:assert/strict';
import { checkMarks } from '../support';
import { checkSyntax, diagnosticsOf, messageOf, parse } from './parsing';
import { typeInto } from './typing';

const UNIT = `unit main;
{$mode objfpc}
interface
{uses}
type
{type}
  TShape = class
  private
{field}
    FSize: Integer;
  public
{member}
    procedure Grow;
  end;
function Twice(N: Integer): Integer;
implementation
{routine}
function Twice(N: Integer): Integer;
var
  I: Integer;
{local}
begin
{statement}
  Result := 0;
  for I := 1 to 2 do
  begin
{nested}
    Result := Result + N;
  end;
end;

procedure TShape.Grow;
begin
  FSize := Twice(FSize);
end;
end.
`;

describe('unfinished text', () => {
  for (const [place, text] of [
    ['uses', 'uses\n  Math, Types;'],
    ['type', '  TBuoy = class(TObject)\n  private\n    FA: Byte;\n  public\n    property A: Byte read FA;\n  end;'],
    ['type', '  TCall = function(A: Byte): Byte of object;'],
    ['field', '    FA, FB: array[1..2] of Byte;'],
    ['member', "    function Moor(B: Byte; const S: string = 'a'): TObject; virtual; abstract;"],
    ['routine', 'procedure Flag(C: Char);\nvar\n  B: Byte;\nbegin\n  case C of\n    #1: B := 1;\n  end;\nend;'],
    ['local', '  procedure Inner;\n  begin\n    Exit;\n  end;'],
    ['statement', "  if N > 2 then\n  begin\n    WriteLn('a', N);\n  end\n  else\n    Exit;"],
    ['nested', '    try\n      repeat\n        Dec(N);\n      until N < 0;\n    finally\n      Halt;\n    end;'],
  ]) {
    it(`keeps the errors on the lines of ${JSON.stringify(text)} while it is typed`, () => {
      const stages = [...typeInto(UNIT, place, text)];
      const harmful = stages.filter(({ spilt, errors }) => spilt.length > 0 || errors.length > 2);
      assert.deepEqual(
        harmful.map(({ typed, errors }) => `${typed}: ${errors.map(({ message }) => message)}`),
        [],
      );
      assert.deepEqual(stages.at(-1)?.errors, []);
    });
  }

  it('closes an item where it stands, and says what it lacks first', () => {
    const [diagnostic, ...others] = diagnosticsOf(parse('type\n  A = array[1..\n  B = Byte;\nbegin\nend.'));
    assert.deepEqual(others, []);
    assert.equal(messageOf(diagnostic), 'This is not finished: an expression must follow `..`');
    assert.ok(diagnostic.isUnfinished);
  });

  it('keeps the body of a header that is being changed', () => {
    checkMarks(
      'procedure P(A:<!unfinished-code!>\nvar B: Byte;\nbegin\n  B := <!undeclared-name C!>;\nend;\nbegin\nend.',
    );
  });

  it('does not take later routines for the locals of one with no body', () => {
    checkMarks('procedure P;<!unfinished-code!>\nprocedure Q;\nbegin\nend;\nbegin\n  P;\n  Q;\nend.');
  });

  it('closes each of several items that are near each other', () => {
    const routine = 'procedure P(a:<!unfinished-code!>\nprocedure Q;\nbegin\nend;\n';
    checkSyntax(`${routine}${routine}begin\nend.`);
    checkSyntax(
      'begin\n  if a and<!unfinished-code!>\n  begin\n  end\n  else\n    b;\n  for c :=<!unfinished-code!>\n  d := 1;\nend.',
    );
  });

  it('reads a dot typed before a closing bracket as a dot', () => {
    checkSyntax(
      'begin\n  f(a.<!unexpected-token!>);\n  f(a(.1.), b.<!unexpected-token!>);\n  f(c.<!unexpected-token!>);\nend.',
    );
  });

  it('gives one error where the text ends, however much is open', () => {
    checkSyntax('unit u;\ninterface\ntype\n  A = class\n    procedure P(a: Byte<!unfinished-code!>');
    checkSyntax('procedure P;\nbegin\n  while a do\n  begin\n    b := (<!unfinished-code!>\n');
  });
});
