import { withNoMode } from './modes';

describe('a file that names no mode', () => {
  it('may use Result, classes and exceptions', () => {
    withNoMode(`
      type TBox = class end;
      function One: Integer; begin Result := 1 end;
      begin try TBox.Create finally end end.`);
  });

  it('may have a local named Result', () => {
    withNoMode(`
      function One: Integer;
      var Result: Integer;
      begin Result := 1; One := Result end;
      begin end.`);
  });

  it('may take a routine with @ or without', () => {
    withNoMode(`
      procedure Beep; begin end;
      var Go: procedure;
      begin
        Go := @Beep;
        Go := <!incompatible-types 1!>;
      end.`);
    withNoMode(`
      procedure Beep; begin end;
      var Go: procedure;
      begin Go := Beep end.`);
  });

  it('may overload without the word', () => {
    withNoMode(`
      procedure Put(N: Integer); begin end;
      procedure Put(S: string); begin end;
      begin
        Put(1); Put('one');
        Put(<!argument-type 1.5!>);
      end.`);
  });

  it('may abridge a header', () => {
    withNoMode(`
      function Twice(N: Integer): Integer; forward;
      function Twice; begin Twice := 2 * N end;
      begin end.`);
  });

  it('may pass an Integer by reference as either size', () => {
    withNoMode(`
      procedure Short(var N: SmallInt); begin end;
      var N: Integer; R: Real;
      begin
        Short(N);
        Short(<!argument-type R!>);
      end.`);
    withNoMode(`
      procedure Long(var N: LongInt); begin end;
      var N: Integer;
      begin Long(N) end.`);
  });

  it('may use a string as short or as long', () => {
    withNoMode(`
      var S: string;
      begin S[0] := #1 end.`);
    withNoMode(`
      var S: string;
      begin WriteLn(PChar(S)) end.`);
  });

  it("may change a loop's counter", () => {
    withNoMode(`
      var N: Integer;
      begin for N := 1 to 9 do N := 9 end.`);
  });

  it("may reuse the program's name", () => {
    withNoMode(`
      program Sum;
      var Sum: Integer;
      begin Sum := 1 end.`);
  });

  it('may leave out ^ before a field', () => {
    withNoMode(`
      var P: ^TGUID;
      begin
        P.D1 := 1;
        P.<!unknown-member D9!> := 1;
      end.`);
  });

  it('is still refused what every mode refuses', () => {
    withNoMode(`
      var N: Integer; S: string;
      begin
        N := <!incompatible-types 1 / 2!>;
        S := <!incompatible-types N!>;
        if <!condition-not-boolean N!> then;
        <!undeclared-name Count!> := 1;
      end.`);
  });
});
