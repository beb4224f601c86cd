import { inDelphiMode, inFpc, inModes, inObjfpc } from './modes';

describe('names and scopes', () => {
  it('need a declaration, in any case of letters', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      var Total: Integer;
      begin
        TOTAL := total + 1;
        <!undeclared-name Totl!> := 2;
      end.`);
  });

  it('are known only after their declaration', () => {
    inFpc(`
      const Early = <!undeclared-name Late!> + 1;
      const Late = 1;
      procedure First;
      begin
        <!undeclared-name Second!>;
      end;
      procedure Second; begin First; Second end;
      begin end.`);
  });

  it('are declared once in a scope, whatever their kind', () => {
    inFpc(`
      var Size: Integer;
      var <!duplicate-name SIZE!>: Char;
      const <!duplicate-name Size!> = 3;
      type TLight = (Red, Green);
      type TFruit = (Lime, <!duplicate-name Green!>);
      begin end.`);
  });

  it('put parameters and locals in one scope', () => {
    inFpc(`
      procedure Twice(A, <!duplicate-name A!>: Integer); begin end;
      procedure Go(Count: Integer);
      var <!duplicate-name Count!>: Char;
      var Other: Char;
      begin end;
      begin end.`);
  });

  it('let an inner declaration hide an outer one', () => {
    inFpc(`
      var Item: Integer;
      procedure Go;
      var Item: string;
      begin
        Item := 'inner';
        Item := <!incompatible-types 1!>;
      end;
      begin Item := 1 end.`);
  });

  it('keep locals inside their routine', () => {
    inFpc(`
      procedure Outer;
      var Depth: Integer;
        procedure Inner; begin Depth := 1 end;
      begin Inner end;
      begin
        <!undeclared-name Depth!> := 2;
        <!undeclared-name Inner!>;
      end.`);
  });

  it('let a program redeclare a standard name, and still reach it through System', () => {
    inFpc(`
      var Length: Integer; Ord: Char;
      begin
        Length := System.Length('abc') + System.Ord(Ord);
        Length := System.<!undeclared-name Breadth!>;
      end.`);
  });

  it('tell types from values', () => {
    inFpc(`
      const Ten = 10;
      var N: Integer;
      var A: <!type-expected N!>;
      var B: <!type-expected Ten!>;
      var Word: <!type-expected Word!>;
      begin
        N := <!value-expected Integer!>;
        N := 1 + <!value-expected Byte!>;
      end.`);
  });

  it('reserve the name of the program and of its units', () => {
    inModes(
      'fpc',
      'tp',
    )(`
      program Shop;
      uses Strings;
      var <!duplicate-name Shop!>: Integer;
      var <!duplicate-name Strings!>: Integer;
      begin end.`);
    inDelphiMode(`
      program Shop;
      uses Strings;
      var Shop, Strings: Integer;
      begin end.`);
  });

  it('have Result only in the modes that define it', () => {
    inFpc(`
      function One: Integer;
      begin
        One := 1;
        <!undeclared-name Result!> := 1;
      end;
      begin end.`);
    inModes(
      'objfpc',
      'delphi',
    )(`
      function One: Integer; begin Result := 1 end;
      function Two(<!duplicate-name Result!>: Integer): Integer; begin end;
      procedure Go;
      begin
        <!undeclared-name Result!> := 1;
      end;
      begin end.`);
  });

  it('see only the interface of a unit, and not the units that it uses', () => {
    inFpc(`
      uses Middle;
      begin
        WriteLn(Shown, Middle.Shown);
        WriteLn(<!undeclared-name Kept!>);
        WriteLn(Middle.<!undeclared-name Kept!>);
        WriteLn(<!undeclared-name Deep!>);
      end.
      //- middle.pas
      unit Middle; interface uses Bottom; const Shown = Deep; implementation const Kept = 2; end.
      //- bottom.pas
      unit Bottom; interface const Deep = 1; implementation end.`);
  });

  it('take a name from the last unit that has it', () => {
    inFpc(`
      uses Numbers, Words;
      var N: Integer; S: string;
      begin
        S := Value; N := Numbers.Value;
        N := <!incompatible-types Value!>;
      end.
      //- numbers.pas
      unit Numbers; interface const Value = 1; implementation end.
      //- words.pas
      unit Words; interface const Value = 'one'; implementation end.`);
  });

  it('do not take a unit for a value', () => {
    inFpc(`
      uses Strings;
      begin
        WriteLn(Strings.StrLen('text'));
        WriteLn(<!value-expected Strings!>);
      end.`);
  });

  it('list a unit once', () => {
    inFpc(`
      uses Strings
        , <!duplicate-name Strings!>
        ;
      begin end.`);
  });

  it('qualify the values of a scoped enumeration', () => {
    inObjfpc(`
      {$scopedenums on}
      type TSide = (Port, Starboard);
      var Side: TSide;
      begin
        Side := TSide.Port;
        Side := <!undeclared-name Starboard!>;
        Side := TSide.<!unknown-member Aft!>;
      end.`);
  });

  it('report a type that is not declared once, and not at each use of its variables', () => {
    inFpc(`
      var A, B: <!undeclared-name TMissing!>;
      begin
        A := 1; B := A + 'x'; A.Field[1]^ := B; Inc(A); if A then WriteLn(B);
      end.`);
  });
});
