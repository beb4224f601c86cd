import { checkWarnings, routineOf, unitOf } from './marked';

const VARIABLES = 'var A, B, I: Integer; ';
const withVariables = (statements: string) =>
  checkWarnings(routineOf(`${VARIABLES}\nbegin\n${statements};\nFill(A); Fill(B); Fill(I) end;`));

describe('a variable read before it is set', () => {
  for (const statements of [
    'WriteLn(<!unset-variable A!>); WriteLn(A)',
    'Inc(<!unset-variable A!>)',
    'for I := 1 to 3 do A := <!unset-variable A!> + I',
    'for I := 1 to 3 do if Flag then A := <!unset-variable A!> + 1',
    'for I := 1 to 3 do if I > <!unset-variable A!> then A := I',
    'if Flag then A := 1 else WriteLn(<!unset-variable A!>)',
    'case Flag of True: A := 1; False: B := <!unset-variable A!> end',
    'repeat Inc(<!unset-variable A!>) until Next',
    'if Flag then A := 1; WriteLn(A)',
    'for I := 1 to 3 do begin if I > 1 then WriteLn(A); A := I end',
    'for I := 1 to 3 do if (I = 1) or (I > A) then A := I',
    'while Next do if Flag then A := 0 else Inc(A)',
    'ReadLn(A); Val(ParamStr(1), B, I); WriteLn(A, B, I)',
    'WriteLn(SizeOf(A), High(A)); LongWord(B) := 1; WriteLn(B, PInteger(@I)^, I)',
    'try A := 1 finally WriteLn(A) end',
  ])
    it(statements, () => void withVariables(statements));

  it('goes by its type', () => {
    checkWarnings(
      routineOf(`var S: string; L: array of Byte; O: TObject; P: ^Byte; R, Q: record X, Y: Byte end;
        Row, Buffer: array[0..3] of Char; Given: Byte = 1;
      begin
        WriteLn(S, L[0], Given); <!unset-variable O!>.Free; <!unset-variable P!>^ := 1;
        WriteLn(<!unset-variable R!>.X, <!unset-variable Row!>[0], StrLen(Buffer), Buffer[0]);
        with Q do X := 1; WriteLn(Q.X)
      end;`),
    );
  });

  it('may be set by a nested routine or after a goto', () => {
    checkWarnings(routineOf('var A: Byte; procedure Init; begin A := 1 end; begin Init; WriteLn(A) end;'));
    checkWarnings(routineOf('label Back; var A: Byte; begin Back: if Flag then WriteLn(A); A := 1; goto Back end;'));
  });

  it('may be an out parameter or a result', () => {
    checkWarnings(
      unitOf(
        'function F(out A: Integer): string;',
        "function F(out A: Integer): string; begin Inc(<!unset-variable A!>); Result := <!unset-variable Result!> + '.' end;",
      ),
    );
  });

  it("may be a program's, if only the main block uses it", () => {
    checkWarnings(`var Sum, Other: Integer; Counts: array[1..3] of Integer;
      procedure Init; begin Other := 1 end;
      begin Init; Sum := <!unset-variable Sum!> + Other + Counts[1] end.`);
  });
});

describe('a result that is never set', () => {
  const check = (body: string, name = 'F') =>
    checkWarnings(
      unitOf('function F: Integer; procedure RaiseBadIndex; external;', `function ${name}: Integer; ${body};`),
    );

  for (const body of ['begin end', 'begin WriteLn(1) end', 'begin if Random > 0 then Exit; Halt end'])
    it(`is reported in: ${body}`, () => void check(body, '<!unset-result F!>'));

  for (const body of [
    'begin F := 1 end',
    'begin Exit(1) end',
    'begin ReadLn(Result) end',
    'begin ReadLn(F) end',
    'procedure Inner; begin F := 1 end; begin Inner end',
    'begin raise TObject.Create end',
    'begin RaiseBadIndex end',
    'begin {$IFDEF OTHER} Result := 1 {$ENDIF} end',
    'assembler; asm nop end',
  ])
    it(`is not reported in: ${body}`, () => void check(body));
});

describe('unreachable code', () => {
  for (const statements of [
    'if Flag then begin Exit; <!unreachable-code A := 1; WriteLn(A)!> end',
    'while Next do begin if Flag then Break else Continue; <!unreachable-code WriteLn!> end',
    'if Flag then begin try Halt(1) finally WriteLn end; <!unreachable-code WriteLn!> end',
    'if Flag then begin try Exit except end; WriteLn end',
    'if Flag then begin raise TObject.Create; Exit end',
    'if Flag then begin {$IFNDEF FULL} Exit; {$ENDIF} WriteLn end',
    'if Flag then Exit; WriteLn',
  ])
    it(statements, () => void withVariables(statements));
});

describe('a semicolon straight after then or do', () => {
  for (const statements of [
    'if Flag then<!empty-statement ;!>\nWriteLn',
    'for I := 1 to 3 do <!empty-statement ;!>\nWriteLn',
    'while Next do<!empty-statement ;!>\n  WriteLn',
    'while Next do <!empty-statement ;!>\nbegin WriteLn end',
    'A := 1; if A > 0 then <!empty-statement ;!>\nWriteLn',
    'while Next do ;\nWriteLn',
    'A := 1; if A = 0 then ;\nWriteLn',
    'if Flag then<!empty-statement ;!> // why\n  WriteLn',
    'A := 1; if A > 0 then ; // quiets a hint\nWriteLn',
    'if Flag = True then;\nWriteLn',
    'if Flag = True then<!empty-statement ;!>\n  WriteLn',
    'begin A := 1; if A > 0 then; end',
    'begin for I := 1 to 3 do ; { a delay } end',
    'if Flag then else WriteLn',
    'try WriteLn except on TObject do ; end',
  ])
    it(JSON.stringify(statements), () => void withVariables(statements));

  it('is meant in a loop that waits for what others change', () => {
    checkWarnings(
      unitOf(
        'var Busy: Boolean; procedure Wait(var Flag: Boolean; Left: Byte);',
        `procedure Wait(var Flag: Boolean; Left: Byte);
        begin
          while Busy do ;
          while Flag do;
          while Left > 0 do<!empty-statement ;!>
          while Busy do<!empty-statement ;!>
            WriteLn
        end;`,
      ),
    );
  });
});
