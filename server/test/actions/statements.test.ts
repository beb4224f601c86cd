import assert from 'node:assert/strict';
import { gives, offered, refactored, refuses } from './support';

const program = (statements: string) => `{$mode objfpc}
type TSpot = record X, Y: Integer end; TDay = (Mon, Tue, Wed, Thu);
var A, I: Integer; R: Real; Spots: array[0..2] of TSpot; Line: record Start: TSpot end; Day: TDay;
begin
${statements}
end.`;
const result = (statements: string, title: string) =>
  refactored(program(statements), title).replace(/^.*?\nbegin\n|\nend\.$/gs, '');

describe('removing a `with`', () => {
  const TITLE = 'Remove `with`';

  it('writes out each subject', () => {
    assert.equal(result('<|>with Line, Start do X := Y;', TITLE), 'Line.Start.X := Line.Start.Y;');
    gives(
      program('if A > 0 then <|>with Spots[I] do begin X := 1; Y := A end else A := 1'),
      TITLE,
      'then begin Spots[I].X := 1; Spots[I].Y := A; end else',
    );
  });

  it('keeps comments', () =>
    assert.equal(
      result('<|>with Line do // why\nbegin\n  Start.X := 1 // one\nend;\nA := 1', TITLE),
      '// why\nLine.Start.X := 1; // one\nA := 1',
    ));

  it('keeps a computed instance in a variable', () =>
    gives(
      program('<|>with TObject.Create do Free'),
      TITLE,
      'TheObject: TObject;',
      'TheObject := TObject.Create; TheObject.Free',
    ));

  it('keeps a pointer that moves on', () =>
    gives(
      'type PLink = ^TLink; TLink = record Next: PLink; N: Byte end; var P: PLink;\nbegin <|>with P^ do begin P := Next; N := 0 end end.',
      TITLE,
      'TheLink := P; P := TheLink^.Next; TheLink^.N := 0;',
    ));

  it('refuses a record whose place changes', () =>
    refuses(program('<|>with Spots[I] do begin Inc(I); X := 1 end'), TITLE, /found once/));
});

describe('inverting an `if`', () => {
  const inverted = (condition: string) =>
    /^if (.*) then/.exec(result(`<|>if ${condition} then A := 1 else A := 2`, 'Invert'))![1];

  it('negates the condition in the plainest way that is exact', () => {
    assert.equal(inverted('A = 1'), 'A <> 1');
    assert.equal(inverted('not Eof'), 'Eof');
    assert.equal(inverted('Odd(A)'), 'not Odd(A)');
    assert.equal(inverted('R < 1'), 'not (R < 1)');
    assert.equal(inverted('Eof or Eoln'), 'not (Eof or Eoln)');
  });

  it('keeps the `else` from an inner `if`', () => {
    gives(
      program('<|>if Eof then A := 1 else if Eoln then A := 2'),
      'Invert',
      'if not Eof then begin if Eoln then A := 2 end else A := 1',
    );
    gives(
      program('if Eof then A := 1 else <|>if Eoln then A := 2 else A := 3'),
      'Invert',
      'else if not Eoln then A := 3 else A := 2',
    );
  });

  it('needs two branches', () => assert.ok(!offered(program('<|>if Eof then A := 1')).includes('Invert `if`')));
});

describe('adding and dropping `begin ... end`', () => {
  it('keeps the `else` and the comments', () => {
    const [bare, blocked] = [
      'if Eof then // why\n  A := 1 // one\nelse\n  A := 2;',
      'if Eof then // why\nbegin\n  A := 1; // one\nend\nelse\n  A := 2;',
    ];
    assert.equal(result(`<|>${bare}`, 'Add `begin'), blocked);
    assert.equal(result(`<|>${blocked}`, 'Drop'), bare);
  });

  it('follows the author’s place for `begin`', () =>
    gives(
      program('while Eof do begin end;\nif Eof then A := 1 <|>else A := 2'),
      'Add `begin',
      'else begin A := 2; end',
    ));

  it('does not hand an `else` to an inner `if`', () =>
    refuses(program('<|>if Eof then begin if Eoln then A := 1 end else A := 2'), 'Drop', /inner `if`/));
});

describe('adding the labels of a `case`', () => {
  const TITLE = 'Add the missing';

  it('counts ranges, and fills an empty one', () => {
    gives(program('<|>case Day of Mon..Wed: A := 1; end'), TITLE, 'A := 1; Thu: ; end');
    gives(program('<|>case Day of\nend'), TITLE, 'of Mon: ; Tue: ; Wed: ; Thu: ; end');
  });

  it('names the type of scoped members', () =>
    gives('{$scopedenums on} type T = (A, B); var V: T; begin <|>case V of T.A: ; end end.', TITLE, 'T.B: ;'));

  it('takes nothing from an `else`', () => refuses(program('<|>case Day of Mon: ; else A := 1 end'), TITLE, /`else`/));
});
