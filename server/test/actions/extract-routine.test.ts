import assert from 'node:assert/strict';
import { gives, offered, refactored, refuses } from './support';

const [ROUTINE, NESTED, METHOD] = ['Extract to a routine', 'Extract to a nested', 'Extract to a method'];

const inRoutine = (header: string, rest: string, before = '') =>
  `{$mode objfpc}{$H+}{$goto on}\n${before}\n${header}\n${rest}\nbegin end.`;
const withLocals = (statements: string) =>
  inRoutine('procedure Go;', `var A, B, I: Integer; S: string;\nbegin\n${statements}\nend;`);

describe('extracting statements', () => {
  it('passes in what is read, and by `var` what is read afterwards', () => {
    gives(
      withLocals('ReadLn(A, S); [|B := A + Length(S); A := 0;|] WriteLn(B)'),
      ROUTINE,
      '(A: Integer; const S: string; var B: Integer);',
      'NewProcedure(A, S, B); WriteLn(B)',
    );
    gives(
      withLocals('[|A := 1; WriteLn(A);|] A := 2; WriteLn(A)'),
      ROUTINE,
      'procedure NewProcedure; var A: Integer;',
      'var A, B, I',
    );
  });

  it('follows a value round a loop, into a handler, and past a jump', () => {
    gives(withLocals('A := 0; while not Eof do begin [|WriteLn(A); Inc(A)|] end'), ROUTINE, '(var A: Integer)');
    gives(withLocals('try [|A := 1;|] ReadLn; A := 2 except WriteLn(A) end'), ROUTINE, '(var A: Integer)');
    gives(
      withLocals('repeat [|A := 1;|] if Eof then Break; A := 2 until Eoln; WriteLn(A)'),
      ROUTINE,
      '(var A: Integer)',
    );
  });

  it('keeps a counter local, and copies it out when it is read later', () => {
    gives(withLocals('for I := 1 to 3 do [|WriteLn(I)|]'), ROUTINE, '(I: Integer)');
    gives(
      withLocals('[|for I := 1 to 3 do if Eof then Break;|] WriteLn(I)'),
      ROUTINE,
      '(var LastI: Integer); var I: Integer; begin I := LastI;',
      'LastI := I; end;',
    );
    gives(withLocals('try [|for I := 1 to 3 do ReadLn|] except WriteLn(I) end'), ROUTINE, 'finally LastI := I; end;');
  });

  it('shares what has another name, or whose end of life matters', () => {
    gives(inRoutine('procedure Go(var X, Y: Byte);', 'begin [|X := 1; WriteLn(Y)|] end;'), ROUTINE, '(var X, Y: Byte)');
    gives(
      inRoutine('procedure Go;', 'var X: Byte; P: PByte; begin [|X := 1; P := @X;|] WriteLn(P^) end;'),
      ROUTINE,
      'var X: Byte; var P: PByte)',
    );
    gives(
      inRoutine('procedure Go;', 'var G: IUnknown; begin [|G := TInterfacedObject.Create;|] WriteLn end;'),
      ROUTINE,
      '(var G: IUnknown)',
    );
  });

  it('has the caller make the jumps that leave them', () => {
    gives(
      withLocals('[|if Eof then Exit;|] WriteLn'),
      ROUTINE,
      'NewFunction := False; if Eof then begin NewFunction := True; Exit end;',
      'if NewFunction then Exit; WriteLn',
    );
    gives(
      withLocals('repeat [|if Eof then Break; if Eoln then Exit;|] ReadLn until False'),
      ROUTINE,
      'case NewFunction of 1: Break; 2: Exit; end;',
    );
    gives(
      withLocals('if Eoln then [|while Eof do Exit|] else WriteLn; ReadLn'),
      ROUTINE,
      'then begin if NewFunction then Exit end else',
    );
    gives(
      withLocals('WriteLn; [|if Eof then Exit; ReadLn|]'),
      ROUTINE,
      'procedure NewProcedure; begin if Eof then Exit; ReadLn; end;',
    );
  });

  it('gives a jump that had a line of its own a block of lines', () =>
    assert.match(
      refactored('begin\n  repeat\n    [|if Eof then\n      Break;|]\n    ReadLn\n  until False\nend.', ROUTINE),
      /\n {2}if Eof then\n {2}begin\n {4}NewFunction := True;\n {4}Exit;\n {2}end;\nend;/,
    ));

  it('returns the result where it is always set, and passes it otherwise', () => {
    const inFunction = (statements: string) => inRoutine('function Half(N: Byte): Byte;', `begin ${statements} end;`);
    gives(
      inFunction('[|Half := N div 2|]'),
      ROUTINE,
      'function NewFunction(N: Byte): Byte; begin NewFunction := N div 2;',
      'Half := NewFunction(N)',
    );
    gives(
      inFunction('[|if N = 0 then Exit(9);|] Result := 1'),
      ROUTINE,
      'var Outcome: Byte): Boolean',
      'Outcome := 9; Result := True; Exit',
      'if NewFunction(N, Result) then',
    );
    refuses('{$mode tp} function F: Byte; begin [|if Eof then F := 1|] end; begin end.', ROUTINE, /nested routine/);
  });

  it('tells the results of nested functions apart', () =>
    gives(
      inRoutine(
        'function F: Byte;',
        'function G: Byte; begin [|F := 1; if Eof then Result := 2|] end; begin Result := G end;',
      ),
      ROUTINE,
      '(var Outcome, Result: Byte)',
      'NewProcedure(F, Result)',
    ));

  it('opens a `with` again, or passes its fields when the subject may have moved', () => {
    const inWith = (statements: string) =>
      inRoutine(
        'procedure Go(I: Byte);',
        `var Row: TRow; begin with Row[I] do begin ${statements} end; WriteLn(Row[0].X) end;`,
        'type TRow = array[0..2] of record X: Byte end;',
      );
    gives(inWith('[|X := 1|]'), ROUTINE, 'with Row[I] do begin X := 1; end;', '(I: Byte; var Row: TRow)');
    gives(inWith('Inc(I); [|X := 1|]'), ROUTINE, '(var X: Byte); begin X := 1;', 'NewProcedure(X)');
    gives(
      withLocals('with TObject.Create do [|Free|]'),
      ROUTINE,
      '(TheObject: TObject); begin with TheObject do',
      'TheObject := TObject.Create; with TheObject do NewProcedure(TheObject)',
    );
  });

  it('does not find a member of an instance again when a call may have replaced the instance', () =>
    gives(
      inRoutine(
        'procedure Go;',
        'begin with Box, Spot do begin Replace; [|X := 1|] end end;',
        'type T = class Spot: record X: Byte end end; var Box: T; procedure Replace; begin Box := T.Create end;',
      ),
      ROUTINE,
      '(var X: Byte)',
    ));

  it('moves out the local types and constants that they need, and names a type that has no name', () =>
    assert.equal(
      refactored(
        `
        procedure Go;
        const
          Size = 3; // rows
        var
          Row: array[1..Size] of Byte;
        begin
          [|Row[1] := 1;|]
          WriteLn(Row[1])
        end;
        begin end.`,
        ROUTINE,
      ),
      [
        'const\n  Size = 3; // rows\n',
        'type\n  TRow = array[1..Size] of Byte;\n',
        'procedure NewProcedure(var Row: TRow);\nbegin\n  Row[1] := 1;\nend;\n',
        'procedure Go;\nvar\n  Row: TRow;\nbegin\n  NewProcedure(Row);\n  WriteLn(Row[1])\nend;\nbegin end.',
      ].join('\n'),
    ));

  it('keeps comments, line ends and the case of keywords', () =>
    assert.equal(
      refactored(
        'BEGIN\r\n\tIF Eof THEN BEGIN\r\n\t\t[|{ greet }\r\n\t\tWriteLn; // twice\r\n\t\tWriteLn // last|]\r\n\tEND\r\nEND.',
        ROUTINE,
      ),
      'PROCEDURE NewProcedure;\r\nBEGIN\r\n\t{ greet }\r\n\tWriteLn; // twice\r\n\tWriteLn; // last\r\nEND;\r\n\r\nBEGIN\r\n\tIF Eof THEN BEGIN\r\n\t\tNewProcedure\r\n\tEND\r\nEND.',
    ));

  it('takes along switches that it sets back', () =>
    gives(
      withLocals('ReadLn; [|{$I-} ReadLn(A); {$I+}|] WriteLn(A)'),
      ROUTINE,
      'begin {$I-} ReadLn(A); {$I+} end;',
      'ReadLn; NewProcedure(A); WriteLn',
    ));

  it('declares ahead a routine that calls back', () =>
    gives(
      inRoutine('procedure Go(N: Byte);', 'begin if N > 0 then [|Go(N - 1)|] end;'),
      ROUTINE,
      'procedure NewProcedure(N: Byte); forward; procedure Go',
      'end; procedure NewProcedure(N: Byte); begin Go(N - 1); end;',
    ));

  it('leaves a program’s variable global when a routine names it', () =>
    gives(
      'var N: Byte; procedure Show; begin WriteLn(N) end;\nbegin [|N := 1; Show|] end.',
      ROUTINE,
      'procedure NewProcedure; begin N := 1; Show; end;',
    ));

  it('makes a nested routine, which sees the variables itself', () =>
    gives(
      withLocals('A := 0; [|for I := 1 to 3 do Inc(A, I);|] WriteLn(A)'),
      NESTED,
      'var A, B: Integer; S: string; procedure NewProcedure; var I: Integer;',
    ));

  it('makes a private method of the same kind', () => {
    const inClass = (kind: string, statements: string) =>
      `{$mode objfpc}\ntype T = class\nprivate\n  F: Byte;\npublic\n  ${kind} Go(N: Byte);\nend;\n${kind} T.Go(N: Byte); begin ${statements} end;\nbegin end.`;
    gives(
      inClass('procedure', '[|F := N|]'),
      METHOD,
      'F: Byte; procedure NewMethod(N: Byte); public',
      'procedure T.NewMethod(N: Byte); begin F := N;',
    );
    gives(inClass('class procedure', '[|WriteLn(ClassName)|]'), METHOD, 'class procedure T.NewMethod;');
    refuses(inClass('procedure', '[|F := N|]'), ROUTINE, /`F` belongs to the class/);
    refuses(inClass('procedure', '[|inherited|]'), METHOD, /something else outside/);
  });

  it('refuses what cannot move', () => {
    refuses(withLocals('A := [|1; B := 2|]'), ROUTINE, /whole statements/);
    refuses(withLocals('[|A := 1; {$ifdef X} B := 2; {$endif} I := 3|]'), ROUTINE, /directives/);
    refuses(withLocals('{$R+} [|A := B|]'), ROUTINE, /directives/);
    refuses(withLocals("[|A := 1;|] B := 'x'"), ROUTINE, /has errors/);
    refuses(withLocals('try ReadLn except [|raise|] end'), ROUTINE, /would cause an error/);
    refuses(inRoutine('procedure Go;', 'label 1; begin [|goto 1;|] 1: end;'), ROUTINE, /goto/);
    refuses(
      inRoutine('procedure Go;', 'procedure Inner; begin end; begin [|Inner|] end;'),
      ROUTINE,
      /`Inner` exists only inside/,
    );
    refuses(inRoutine('procedure Go;', 'const Pi = 3; begin [|WriteLn(Pi)|] end;'), ROUTINE, /name is taken/);
  });

  it('is not offered without a selection', () => assert.deepEqual(offered(withLocals('<|>WriteLn')), []));
});
