import { inModernDelphi } from './modes';

describe('modern Delphi', () => {
  it('infers the types of inline variables and constants', () => {
    inModernDelphi(`
      begin
        var Count := 1; var Title := 'text'; const Half = Count / 2;
        Count := Length(Title);
        Count := <!incompatible-types Title!>;
        Count := <!incompatible-types Half!>;
        <!variable-expected Half!> := 1;
        var Typed: Integer := <!incompatible-types 'one'!>;
      end.`);
  });

  it('ends an inline variable with its block or loop', () => {
    inModernDelphi(`
      begin
        begin var Inner := 1; WriteLn(Inner) end;
        for var Step := 1 to 3 do WriteLn(Step);
        for var Letter in 'text' do WriteLn(Ord(Letter));
        WriteLn(<!undeclared-name Inner!>);
        WriteLn(<!undeclared-name Step!>);
        var Once := 1;
        var <!duplicate-name Once!> := 2;
      end.`);
  });

  it('checks anonymous routines against their reference type', () => {
    inModernDelphi(`
      type TStep = reference to function(N: Integer): Integer;
      function Twice(N: Integer): Integer; begin Result := 2 * N end;
      var Step: TStep; Plain: procedure; Base: Integer;
      begin
        Step := function(N: Integer): Integer begin Result := N + Base end;
        Step := Twice; Base := Step(1);
        Step := function(N: Integer): Integer begin Result := <!incompatible-types 'one'!> end;
        Step := <!incompatible-types procedure begin end!>;
        Plain := <!incompatible-types procedure begin end!>;
        Step(<!argument-type 'one'!>);
      end.`);
  });

  it('gives a conditional expression the type of its branches', () => {
    inModernDelphi(`
      var N: Integer; R: Double;
      begin
        R := if N > 0 then 1 else 0.5;
        N := <!incompatible-types if N > 0 then 1 else 0.5!>;
        N := if <!condition-not-boolean N!> then 1 else 0;
        N := if N > 0 then 1 else <!incompatible-types 'none'!>;
      end.`);
  });

  it('infers the type arguments of a method', () => {
    inModernDelphi(`
      type TTool = class class function Same<T>(Value: T): T; end;
      class function TTool.Same<T>(Value: T): T; begin Result := Value end;
      var N: Integer;
      begin
        N := TTool.Same(N);
        N := <!incompatible-types TTool.Same('text')!>;
      end.`);
  });

  it('finds units under their scope names', () => {
    inModernDelphi(`
      uses System.SysUtils, System.Classes;
      begin
        WriteLn(System.SysUtils.IntToStr(TStringList.Create.Count));
        WriteLn(System.<!undeclared-name IntToText!>(1));
      end.`);
  });

  it('has `is not` and `not in`', () => {
    inModernDelphi(`
      var Item: TObject; N: Integer;
      begin
        WriteLn(Item is not TInterfacedObject, N not in [1, 2]);
        WriteLn(N <!invalid-operands not in!> ['a']);
      end.`);
  });
});
