import { inDelphiMode, inFpc, inModes, inObjfpc } from './modes';

describe('operators', () => {
  it('do arithmetic on numbers', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      var N: Integer; R: Real; C: Char; Flag: Boolean;
      begin
        R := -N + R * 2 / N;
        N := N <!invalid-operands +!> C;
        N := Flag <!invalid-operands +!> 1;
        C := <!invalid-operands -C!>;
      end.`);
  });

  it('keep div, mod and the bit operators for integers', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      var N: Integer; R: Real;
      begin
        N := not (N div 2 mod 3 shl 1) and 7 xor 1;
        N := R <!invalid-operands div!> 2;
        N := N <!invalid-operands mod!> 2.0;
        N := R <!invalid-operands shl!> 1;
        N := R <!invalid-operands and!> 1;
        R := <!invalid-operands not R!>;
      end.`);
  });

  it('do not mix Booleans with integers', () => {
    inFpc(`
      var N: Integer; Flag: Boolean;
      begin
        Flag := (N > 0) and not Flag xor (N = 1);
        Flag := Flag <!invalid-operands and!> N;
        Flag := <!incompatible-types not N!>;
        Flag := 0 < N <!invalid-operands <!> 9;
        Flag := N > 0 <!invalid-operands and!> Flag;
      end.`);
  });

  it('join and compare text', () => {
    inFpc(`
      var S: string; C: Char; Flag: Boolean;
      begin
        S := C + C + S; Flag := (S < C) or (C >= 'ab');
        S := S <!invalid-operands +!> 1;
        S := S <!invalid-operands -!> C;
        S := C <!invalid-operands *!> 3;
        Flag := S <!invalid-operands =!> 1;
      end.`);
  });

  it('compare enumerations of one type, and do no arithmetic on them', () => {
    inFpc(`
      type TDay = (Mon, Tue); TSuit = (Clubs, Hearts);
      var Day: TDay; Flag: Boolean;
      begin
        Flag := Day < Tue;
        Flag := Day <!invalid-operands =!> Clubs;
        Flag := Day <!invalid-operands =!> 0;
        Day := Day <!invalid-operands +!> 1;
      end.`);
  });

  it('combine and compare sets', () => {
    inFpc(`
      var A, B: set of Char; Digits: set of 0..9; Flag: Boolean;
      begin
        A := A + B * ['x'] - (A >< B); Flag := (A <= B) and ('x' in A);
        Flag := A <!invalid-operands <!> B;
        A := A <!invalid-operands +!> Digits;
        A := A <!invalid-operands +!> 'x';
        Flag := 1 <!invalid-operands in!> A;
        Flag := 'x' <!invalid-operands in!> 'xyz';
        Flag := 1.5 <!invalid-operands in!> Digits;
      end.`);
  });

  it('do not compare records or static arrays', () => {
    inFpc(`
      var A, B: record X: Byte end; Row, Other: array[1..2] of Byte; Flag: Boolean;
      begin
        Flag := A.X = Row[1];
        Flag := A <!invalid-operands =!> B;
        Flag := Row <!invalid-operands <>!> Other;
      end.`);
  });

  it('move and subtract pointers', () => {
    inObjfpc(`
      var P, Q: PByte; N: PtrInt; Flag: Boolean;
      begin
        P := Q + 1; N := P - Q; Flag := (P < Q) or (P = nil);
        P := P <!invalid-operands +!> Q;
        P := P <!invalid-operands *!> 2;
        Flag := P <!invalid-operands =!> 0;
      end.`);
  });

  it('compare objects for identity only', () => {
    inObjfpc(`
      var A, B: TObject; Flag: Boolean;
      begin
        Flag := (A = B) or (A <> nil);
        Flag := A <!invalid-operands <!> B;
        Flag := A <!invalid-operands =!> 0;
      end.`);
  });

  it('join dynamic arrays where the mode has array operators', () => {
    inDelphiMode(`
      var A, B: array of Byte;
      begin A := A + B + [1] end.`);
    inObjfpc(`
      var A, B: array of Byte;
      begin
        A := A <!invalid-operands +!> B;
      end.`);
  });

  it('take ** from the unit Math', () => {
    inObjfpc(`
      var R: Double;
      begin
        R := R <!invalid-operands **!> 2;
      end.`);
    inObjfpc(`
      uses Math;
      var R: Double;
      begin R := R ** 2 end.`);
  });

  it('indexes and moves any pointer to characters, in every mode', () => {
    inModes(
      'tp',
      'delphi',
    )(`
      var Letter: ^Char; Wide: ^WideChar; Number: ^Byte;
      begin
        Letter[1] := 'a'; Wide[1] := 'a';
        Letter := Letter + 1;
        Number[<!not-indexable 1!>] := 0;
      end.`);
  });
});
