import { inModes, inObjfpc } from './modes';

describe('for … in', () => {
  it('goes through arrays, strings and sets by their elements', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      var Row: array of Integer; Letters: set of Char; N: Integer; C: Char;
      begin
        for N in Row do; for N in [1, 2] do; for C in 'text' do; for C in Letters do;
        for C in <!incompatible-types Row!> do;
        for N in <!incompatible-types 'text'!> do;
        for N in <!incompatible-types Letters!> do;
      end.`);
  });

  it('goes through an ordinal type, but not a number or a record', () => {
    inObjfpc(`
      type TDay = (Mon, Tue);
      var Day: TDay; N: Integer; Id: TGUID;
      begin
        for Day in TDay do;
        for N in <!incompatible-types TDay!> do;
        for N in <!not-enumerable 10!> do;
        for N in <!not-enumerable Id!> do;
      end.`);
  });

  it('uses GetEnumerator, MoveNext and Current', () => {
    inObjfpc(`
      type
        TWalker = class FNow: Char; function MoveNext: Boolean; virtual; abstract; property Current: Char read FNow; end;
        TWord = class function GetEnumerator: TWalker; virtual; abstract; end;
        TBroken = class function GetEnumerator: TObject; virtual; abstract; end;
      var Letters: TWord; Broken: TBroken; Item: TObject; C: Char; N: Integer;
      begin
        for C in Letters do;
        for N in <!incompatible-types Letters!> do;
        for C in <!not-enumerable Broken!> do;
        for C in <!not-enumerable Item!> do;
      end.`);
  });

  it('uses an enumerator operator, and members marked `enumerator`', () => {
    inObjfpc(`
      type TWalker = class
        FNow: Byte;
        function Step: Boolean; virtual; abstract; enumerator MoveNext;
        property Now: Byte read FNow; enumerator Current;
      end;
      operator enumerator(Id: TGUID): TWalker; begin end;
      operator <!invalid-operator enumerator!>(P: Pointer): TObject; begin end;
      var Id: TGUID; B: Byte;
      begin for B in Id do end.`);
  });

  it('goes through the standard lists', () => {
    inObjfpc(`
      uses Classes;
      var Lines: TStringList; S: string; N: Integer;
      begin
        for S in Lines do;
        for N in <!incompatible-types Lines!> do;
      end.`);
  });
});
