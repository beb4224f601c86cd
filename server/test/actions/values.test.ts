import assert from 'node:assert/strict';
import { gives, offered, refactored, refuses } from './support';

const program = (statements: string) => `{$mode objfpc}{$H+}
var G: Integer;
function Next: Integer; begin Inc(G); Result := G end;
function Twice(N: Integer): Integer; begin Result := N * 2 end;
procedure Go(A, B: Integer; P: PInteger);
var
  T: Integer; Small: Byte; R: Real; Row: array[0..3] of Integer;
begin
  ${statements}
end;
begin end.`;

describe('extracting a variable', () => {
  const TITLE = 'Extract to a variable';

  it('gives it the exact type of the value', () => {
    gives(
      program('WriteLn([|A * B|] div 3)'),
      TITLE,
      'NewVariable: Int64;',
      'NewVariable := A * B; WriteLn(NewVariable div 3)',
    );
    gives(program('T := [|A * B|]'), TITLE, 'NewVariable: Integer;');
    gives(program("WriteLn([|'ab'|])"), TITLE, 'NewVariable: string;');
  });

  it('declares it among the statements where the author does so', () =>
    assert.match(
      refactored('begin var A := 1; WriteLn([|A + 1|]) end.', TITLE, { settings: { dialect: 'delphi' } }),
      /1; var NewVariable := A \+ 1; WriteLn/,
    ));

  it('can have a local type, and holds no interface', () => {
    gives('procedure P; type T = (A, B); begin WriteLn([|Succ(A)|]) end; begin end.', TITLE, 'NewVariable: T;');
    gives('var G: IUnknown; begin G := [|TInterfacedObject.Create|] end.', TITLE, 'NewVariable: TInterfacedObject;');
  });

  it('makes a block for a lone statement', () =>
    gives(
      program('if A > 0 then T := [|Next|] else T := 0'),
      TITLE,
      'then begin NewVariable := Next; T := NewVariable; end else',
    ));

  it('moves a call only past what it cannot affect', () => {
    gives(program("WriteLn('n=', [|Twice(A)|])"), TITLE, 'NewVariable := Twice(A);');
    refuses(program("WriteLn('n=', [|Next|])"), TITLE, /order/);
    refuses(program('T := G + [|Next|]'), TITLE, /order/);
    refuses(program('ReadLn(A, Row[[|A + 1|]])'), TITLE, /order/);
  });

  it('refuses a value that is guarded, repeated or stored into', () => {
    refuses(program('if (P <> nil) and ([|P^|] > 0) then Exit'), TITLE, /exactly once/);
    refuses(program('while [|A + 1|] < B do Inc(A)'), TITLE, /exactly once/);
    refuses(program('Inc([|Row[A]|])'), TITLE, /stored into/);
  });
});

describe('extracting a constant', () => {
  const TITLE = 'Extract to a constant';

  it('takes the literal at the cursor', () =>
    gives(program('T := <|>60'), TITLE, 'const NewConstant = 60; var T', 'T := NewConstant'));

  it('comes after the constants that it names', () =>
    gives('var N: Byte; const Most = 3;\nbegin N := [|Most + 1|] end.', TITLE, 'Most = 3; NewConstant = Most + 1;'));

  it('is not offered for a value that varies', () => assert.ok(!offered(program('T := [|A + 1|]')).includes(TITLE)));
});

describe('inlining a variable', () => {
  const TITLE = 'Inline';

  it('writes the value at each use, in brackets where they are needed', () =>
    gives(
      program('<|>T := A - B; WriteLn(T, 1 - T, T - 1, Row[T])'),
      TITLE,
      'begin WriteLn(A - B, 1 - (A - B), A - B - 1, Row[A - B])',
      'var Small',
    ));

  it('keeps what storing did to the value', () => {
    gives(program('<|>Small := A + B; WriteLn(Small)'), TITLE, 'WriteLn(Byte(A + B))');
    refuses(program('<|>R := A; WriteLn(R)'), TITLE, /changes its type/);
    refuses("var W: WideString; V: Variant; begin <|>W := 'ab'; V := W end.", TITLE, /changes its type/);
  });

  it('refuses when the value would be another by then', () => {
    refuses(program('<|>T := A; A := B; B := T'), TITLE, /may change/);
    refuses(program('<|>T := G; Next; WriteLn(T)'), TITLE, /may change/);
    refuses(program('<|>T := A; while B > 0 do begin WriteLn(T); Inc(A) end'), TITLE, /may change/);
    refuses(program('<|>T := 1; T := 2; WriteLn(T)'), TITLE, /assigned once/);
    refuses(program('<|>T := 1; P := @T'), TITLE, /Other code/);
  });

  it('keeps a call to exactly once', () => {
    gives(program('<|>T := Next; A := T + 1'), TITLE, 'A := Next + 1');
    refuses(program('<|>T := Next; A := T + T'), TITLE, /exactly once/);
    refuses(program('<|>T := Next; if B > 0 then A := T'), TITLE, /exactly once/);
  });
});
