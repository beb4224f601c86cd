import { inFpc, inIso, inModes, inObjfpc, inTurbo } from './modes';

describe('statements', () => {
  it('need Boolean conditions', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      var N: Integer;
      begin
        if N > 0 then N := 0;
        if <!condition-not-boolean N!> then N := 0;
        while <!condition-not-boolean N - 1!> do Dec(N);
        repeat Dec(N) until <!condition-not-boolean 'done'!>;
      end.`);
  });

  it('are not bare values', () => {
    inFpc(`
      var N: Integer;
      function Next: Integer; begin Next := 1 end;
      begin
        Next;
        <!not-a-statement N!>;
        <!not-a-statement N + 1!>;
      end.`);
  });

  it("use a function's result under {$X-}", () => {
    inFpc(`
      {$X-}
      function Next: Integer; begin Next := 1 end;
      begin
        WriteLn(Next);
        <!not-a-statement Next!>;
      end.`);
  });

  it('count with an ordinal variable, between bounds of its type', () => {
    inFpc(`
      var N: Integer; C: Char; R: Real; Row: array[1..2] of Integer;
      begin
        for C := 'z' downto 'a' do ;
        for <!invalid-counter R!> := 1 to 2 do ;
        for N := 1 to <!incompatible-types 2.5!> do ;
        for C := <!incompatible-types 1!> to 'z' do ;
        for <!invalid-counter Row[N]!> := 1 to 2 do ;
      end.`);
  });

  it('count with a variable of this routine, or a global one', () => {
    inObjfpc(`
      var Global: Integer;
      procedure Outer;
      var Local: Integer;
        procedure Inner;
        begin
          for Global := 1 to 2 do ;
          for <!invalid-counter Local!> := 1 to 2 do ;
        end;
      begin
        for Local := 1 to 2 do ;
      end;
      begin end.`);
  });

  it('leave the counter alone inside its loop, except in Turbo Pascal', () => {
    inObjfpc(`
      var N: Integer;
      begin
        for N := 1 to 9 do <!invalid-counter N!> := 5;
        for N := 1 to 9 do Inc(<!invalid-counter N!>);
        for N := 1 to 9 do ReadLn(<!invalid-counter N!>);
        for N := 1 to 9 do for <!invalid-counter N!> := 1 to 2 do ;
        N := 0;
      end.`);
    inTurbo(`
      var N: Integer;
      begin for N := 1 to 9 do N := 5 end.`);
  });

  it('label a case with distinct constants of its type', () => {
    inFpc(`
      var N, Other: Integer;
      begin
        case N of
          1, 3..5: ;
          <!duplicate-case-label 4!>: ;
          <!duplicate-case-label 0..1!>: ;
          <!invalid-range 9..7!>: ;
          <!incompatible-types 'a'!>: ;
          <!constant-expected Other!>: ;
        end
      end.`);
  });

  it('select by an ordinal value or a string', () => {
    inObjfpc(`
      var S: string; R: Real;
      begin
        case <!ordinal-expected R!> of 1: end;
        case S of
          'yes', 'y': ;
          <!duplicate-case-label 'yes'!>: ;
          <!incompatible-types 1!>: ;
        end
      end.`);
    inTurbo(`
      var S: string;
      begin
        case S[1] of 'y': end;
        case <!ordinal-expected S!> of 'yes': end;
      end.`);
  });

  it('open records with `with`, the last one first', () => {
    inFpc(`
      var Box: record Size: Integer; Lid: record Size: Char end end; N: Integer;
      begin
        with Box, Lid do Size := 'L';
        with Box do Size := <!incompatible-types 'L'!>;
        with <!invalid-with N!> do ;
        <!undeclared-name Size!> := 1;
      end.`);
  });

  it('jump to labels that are declared and placed once', () => {
    inFpc(`
      label 10, Done;
      label Never;
      begin
        10: goto Done;
        goto <!undeclared-label Away!>;
        goto <!invalid-label Never!>;
        Done: ;
        <!invalid-label Done!>: ;
        <!undeclared-label 20!>: ;
      end.`);
  });

  it('jump out of a routine only in ISO mode', () => {
    inFpc(`
      label 99;
      procedure Quit;
      begin
        goto <!invalid-label 99!>;
      end;
      begin 99: end.`);
    inIso(`
      label 99;
      procedure Quit; begin goto 99 end;
      begin Quit; 99: end.`);
  });

  it('break and continue only in a loop', () => {
    inFpc(`
      begin
        while True do if Eof then Break else Continue;
        <!invalid-jump Break!>;
        <!invalid-jump Continue!>;
      end.`);
  });

  it("give Exit a value of the function's type", () => {
    inObjfpc(`
      function Next: Integer;
      begin
        Exit(1); Exit;
        Exit(<!incompatible-types 'one'!>);
      end;
      procedure Go;
      begin
        Exit(<!invalid-exit 1!>);
      end;
      begin end.`);
  });

  it('lets `with` change a part of a constant parameter, and not the parameter itself', () => {
    inObjfpc(`
      type TCell = record Size: Byte end; TRow = record Cell: TCell; Count: Byte end;
      procedure Paint(const Row: TRow);
      begin
        with Row, Cell do Size := 1;
        with Row do <!variable-expected Count!> := 1;
      end;
      begin end.`);
  });
});
