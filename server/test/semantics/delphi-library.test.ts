import { inModernDelphi, withNoMode } from './modes';

describe("Delphi's text and library", () => {
  it('keeps UTF-16 text apart from one-byte text', () => {
    inModernDelphi(`
      procedure Put(const S: string); overload; begin end;
      procedure Put(const S: AnsiString); overload; begin end;
      procedure Put(C: Char); overload; begin end;
      procedure Put(C: AnsiChar); overload; begin end;
      procedure Change(var S: string; var C: Char; var P: PChar); begin end;
      const Euro = Chr(8364);
      var U: UnicodeString; W: WideChar; P: PWideChar; Bytes: array[1..SizeOf(Char)] of Byte = (1, 2);
      begin
        Change(U, W, P);
        Put(U); Put('a'); Put(Euro);
        Word(W) := 1;
        <!variable-expected Integer(W)!> := 1;
      end.`);
  });

  it('converts a record as far as an operand needs', () => {
    inModernDelphi(`
      type TId = record class operator Implicit(const Id: TId): Integer; end;
      class operator TId.Implicit(const Id: TId): Integer; begin Result := 0 end;
      var Id: TId; W: Word; S: string;
      begin
        W := Id;
        W := 1 + Id;
        S := <!incompatible-types Id!>;
      end.`);
  });

  it('takes a file that uses scoped units for Delphi', () => {
    withNoMode(`
      uses System.SysUtils, System.TypInfo, System.Character;
      var Info: PPropInfo; Action: TProc;
      begin
        for var C in GetEnumName(Info.PropType^, 0) do WriteLn(C.IsDigit);
        Action := procedure begin end;
        Action := <!incompatible-types 1!>;
      end.`);
  });

  it('blames no name on the author of a file whose include is missing', () => {
    withNoMode(
      `{$I <!include-not-found settings.inc!>} begin WriteLn(Limit); WriteLn(1 <!invalid-operands +!> 'a') end.`,
    );
  });

  it('lets an unknown subject of `with` hide a member', () => {
    withNoMode(`
      uses <!unit-not-found Pens!>;
      type T = class function Width: Byte; end;
      function T.Width: Byte; begin with Pen do Width := 1 end;
      begin end.`);
  });
});
