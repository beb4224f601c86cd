import { checkWarnings, routineOf, unitOf } from './marked';

describe('unused names', () => {
  it('are found among the locals of a routine', () => {
    checkWarnings(
      routineOf(`label <!unused-declaration Never!>;
      const <!unused-declaration Limit!> = 1; Size = 2;
      type <!unused-declaration TPair!> = record A, B: Byte end; TColor = (Red, Blue);
      var <!unused-variable Idle!>, <!unread-variable Kept!>, I, Shared, Dummy: Integer; Row: array[1..Size] of Byte;
        Guard: IUnknown;
      procedure <!unused-declaration Inner!>; begin WriteLn(Shared) end;
      begin Kept := Ord(Red); Dummy := 1; Guard := nil; for I := 1 to SizeOf(Row) do WriteLn end;`),
    );
  });

  it('are found among inline variables', () => {
    checkWarnings('begin var <!unread-variable A!> := 1; var B := 2; for var I := 1 to B do WriteLn end.', {
      settings: { dialect: 'delphi' },
    });
  });

  it('are found in a program and in an implementation, but not in an interface', () => {
    checkWarnings(`program P(Log); var Log: Text; <!unused-variable A!>, B: Integer;
      procedure <!unused-declaration Spare!>; begin B := 1 end; begin end.`);
    checkWarnings(
      unitOf(
        'var A: Integer;',
        `var <!unused-variable B!>: Integer; C: Integer; cvar; const <!unused-declaration D!> = 1;`,
      ),
    );
  });

  it('are found among private members', () => {
    checkWarnings(
      unitOf(
        `type IRun = interface procedure Run; end;
        TBox = class(TInterfacedObject, IRun)
        private
          <!unused-member FIdle!>, FSize, FRead: Integer;
          procedure <!unused-member Spare!>;
          procedure Run;
          procedure Hook; virtual; abstract;
        public
          FOpen: Integer;
          property Size: Integer read FSize;
        end;
        TPadded = object private procedure Step; virtual; abstract; end;`,
        'procedure TBox.Spare; begin end; procedure TBox.Run; begin WriteLn(FRead) end;',
      ),
    );
  });

  it('count a use through a specialisation as a use of the generic', () => {
    checkWarnings(
      unitOf(
        'type generic TCell<T> = class private FValue: T; end; TInts = specialize TCell<Integer>; procedure P(C: TInts);',
        'procedure P(C: TInts); begin C.FValue := 1 end;',
      ),
    );
  });

  it('are found among parameters, unless something imposes them', () => {
    checkWarnings(
      unitOf(
        `type ISink = interface procedure Take(A: Integer); end;
        TSink = class(TInterfacedObject, ISink)
          procedure Take(A: Integer);
          procedure Hook(A: Integer); virtual;
          procedure Click(Sender: TObject; X: Integer);
          procedure Plain(A, B: Integer; var C: Integer);
          procedure SetSize(A: Integer);
          procedure Stub(A: Integer);
          procedure Quiet({%H-}A: Integer);
          property Size: Integer write SetSize;
        end;
        TChild = class(TSink) procedure Stub(A: Integer); end;
        var Handler: procedure(A: Integer);`,
        `procedure TSink.Take(A: Integer); begin WriteLn end;
        procedure TSink.Hook(A: Integer); begin WriteLn end;
        procedure TSink.Click(Sender: TObject; X: Integer); begin WriteLn end;
        procedure TSink.Plain(A, <!unused-parameter B!>: Integer; var C: Integer); begin C := A end;
        procedure TSink.SetSize(A: Integer); begin WriteLn end;
        procedure TSink.Stub(A: Integer); begin end;
        procedure TSink.Quiet(A: Integer); begin WriteLn end;
        procedure TChild.Stub(A: Integer); begin inherited end;
        procedure Callback(A: Integer); begin WriteLn end;
        initialization Handler := @Callback`,
      ),
    );
  });

  it("are not the parameters of a form's handlers, nor an alias that is set", () => {
    checkWarnings(`{$mode objfpc} uses Classes;
      type TMain = class(TComponent) procedure Drawn(Index: Integer); public function Size(Index: Integer): Byte; end;
      procedure TMain.Drawn(Index: Integer); begin WriteLn end;
      function TMain.Size(<!unused-parameter Index!>: Integer): Byte;
      var Letter: Char absolute Result;
      begin Letter := 'a' end;
      begin TMain.Create(nil) end.`);
  });

  it('may be used in an inactive branch, in assembler or by {$IF}', () => {
    checkWarnings(
      unitOf(
        'procedure P(A: Integer); procedure Q(A: Integer); procedure R(A: Integer);',
        `const Level = 2; var Count, Reached: Integer;
        procedure P(A: Integer); var B, <!unused-variable C!>: Integer;
        begin {$IFDEF TRACE} WriteLn(A, B, Count); {$ENDIF} {$IF Level > 1} WriteLn {$ENDIF} end;
        procedure Q(A: Integer); {$IFNDEF TRACE} begin WriteLn end; {$ELSE} begin WriteLn(A) end; {$ENDIF}
        procedure R(A: Integer); var B: Integer; begin asm mov Reached, eax end end;`,
      ),
    );
  });

  it('may be used in an include that is not read', () => {
    checkWarnings('var A: Integer; begin {$IFDEF OTHER} {$I other.inc} {$ENDIF} end.');
  });

  it('may be used by a body with an error, which itself gets no hints', () => {
    checkWarnings(`var A, <!unused-variable B!>: Integer;
      procedure P; var C: Integer; begin <!undeclared-name Wrong!>(A) end;
      begin P end.`);
  });
});

describe('unused units', () => {
  const unit = (name: string, exported: string, rest = '') =>
    `//- ${name}.pas\nunit ${name}; {$mode objfpc} interface ${exported} implementation ${rest} end.\n`;

  it('are those from which nothing is named', () => {
    checkWarnings(`//- main.pas
      {$mode objfpc} uses <!unused-unit Idle!>, Named, Qualified, Helping, Asked, Traced;
      begin WriteLn(B, Qualified.C, TObject.Size); {$IF E > 0} {$ENDIF} {$IFDEF X} WriteLn(F) {$ENDIF} end.
${unit('idle', 'const A = 1; B = 0;')}${unit('named', 'const B = 1;')}${unit('qualified', 'const C = 1;')}
${unit('helping', 'type TH = class helper for TObject const Size = 1; end;')}
${unit('asked', 'const E = 1;')}${unit('traced', 'const F = 1;')}`);
  });

  it('are kept when using them does something', () => {
    checkWarnings(`//- main.pas
      uses Crt, Modern, Old, Bare; begin end.
${unit('modern', 'var A: Byte;', 'initialization A := 1')}${unit('old', 'var B: Byte;', 'begin B := 1')}${unit('bare', '')}`);
  });

  it("are not sought in a project's main file", () => {
    checkWarnings(`//- app.lpr\nuses Idle; begin end.\n${unit('idle', 'const A = 1;')}`);
  });
});
