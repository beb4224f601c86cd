import assert from 'node:assert/strict';
import { checkMarks } from '../support';
import { inDelphiMode, inFpc, inModes, inObjfpc } from './modes';

describe('assignment and conversions', () => {
  it('widen an integer to a real, and never the other way', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      var N: Integer; B: Byte; R: Real;
      begin
        R := N; B := N; N := Round(R);
        N := <!incompatible-types R!>;
        N := <!incompatible-types 4 / 2!>;
      end.`);
  });

  it('keep numbers, characters, Booleans and enumerations apart', () => {
    inFpc(`
      type TDay = (Mon, Tue); TSuit = (Clubs, Hearts);
      var N: Integer; C: Char; Flag: Boolean; Day: TDay;
      begin
        N := Ord(C); C := Chr(N); Flag := N > 0; Day := Tue;
        N := <!incompatible-types C!>;
        C := <!incompatible-types 65!>;
        Flag := <!incompatible-types 1!>;
        Day := <!incompatible-types 0!>;
        Day := <!incompatible-types Clubs!>;
      end.`);
  });

  it('convert between kinds of string, but not to a character', () => {
    inFpc(`
      var C: Char; Short: string[5]; Long: AnsiString; Wide: UnicodeString; P: PChar; Buffer: array[0..9] of Char;
      begin
        Short := C; Long := Short; Wide := Long; Long := P; Short := Buffer; Buffer := 'text'; P := Buffer; P := 'text';
        C := <!incompatible-types Short!>;
        C := <!incompatible-types 'ab'!>;
        C := <!incompatible-types ''!>;
        P := <!incompatible-types Long!>;
        Long := <!incompatible-types 1!>;
      end.`);
  });

  it('tell records by name', () => {
    inFpc(`
      type TA = record X: Byte end; TB = record X: Byte end; TSame = TA;
      var A: TA; B: TB; Same: TSame;
      begin
        A := Same;
        A := <!incompatible-types B!>;
      end.`);
  });

  it('tell static arrays by their bounds and elements', () => {
    inFpc(`
      var A: array[1..3] of Byte; Twin: array[1..3] of Byte; Longer: array[1..4] of Byte; Wider: array[1..3] of Word;
      begin
        A := Twin;
        A := <!incompatible-types Longer!>;
        A := <!incompatible-types Wider!>;
        A := <!incompatible-types 0!>;
      end.`);
  });

  it('give a dynamic array nil or a list of its elements', () => {
    inObjfpc(`
      type TNumbers = array of Integer;
      var Numbers: TNumbers; Names: array of string;
      begin
        Numbers := nil; Numbers := []; Numbers := [1, 2]; Numbers := TNumbers.Create(1, 2);
        Numbers := <!incompatible-types Names!>;
        Numbers := <!incompatible-types ['one']!>;
        Numbers := TNumbers.Create(1, <!incompatible-types 'two'!>);
      end.`);
  });

  it('need sets of one base type', () => {
    inFpc(`
      var Digits: set of 0..9; Bytes: set of Byte; Letters: set of Char;
      begin
        Digits := Bytes; Letters := []; Letters := ['a'..'f', 'z'];
        Letters := <!incompatible-types Digits!>;
        Digits := <!incompatible-types ['a']!>;
        Digits := <!incompatible-types 1!>;
        Digits := <!incompatible-types [1, 'a']!>;
        Digits := [1, 2, <!duplicate-set-element 1!>];
        Digits := [<!ordinal-expected 0.5!>..1.5];
      end.`);
  });

  it('mix typed pointers only through Pointer', () => {
    inFpc(`
      var PN: ^Integer; PR: ^Real; Raw: Pointer; R: Real;
      begin
        Raw := PN; PR := Raw; PN := nil; PN := @R;
        PN := <!incompatible-types PR!>;
        PN := <!incompatible-types 0!>;
        R := <!incompatible-types nil!>;
      end.`);
  });

  it('type an address under {$T+}', () => {
    inFpc(`
      {$T+}
      var PN: ^Integer; N: Integer; R: Real;
      begin
        PN := @N;
        PN := <!incompatible-types @R!>;
        PN := @<!variable-expected 5!>;
      end.`);
  });

  it('need a variable on the left', () => {
    inFpc(`
      type TSpot = record X: Integer end;
      procedure Go(const Fixed: Integer; const Spot: TSpot; Own: Integer);
      begin
        Own := 1;
        <!variable-expected Fixed!> := 1;
        <!variable-expected Spot.X!> := 1;
      end;
      function Next: Integer; begin Next := 1 end;
      begin
        <!variable-expected Next!> := 2;
        <!variable-expected Go!> := 2;
        <!variable-expected True!> := False;
      end.`);
  });

  it('need a value on the right', () => {
    inFpc(`
      procedure Go; begin end;
      var N: Integer;
      begin
        N := <!incompatible-types Go!>;
      end.`);
  });

  it('need a cast for an untyped parameter', () => {
    inObjfpc(`
      procedure Go(var A, B);
      begin
        Byte(A) := Byte(B);
        <!variable-expected A!> := B;
      end;
      begin end.`);
  });

  it('cast between ordinals, and between types of one size', () => {
    inFpc(`
      type TPair = packed record Lo, Hi: Byte end; TDay = (Mon, Tue);
      var W: Word; L: LongInt; Pair: TPair; Day: TDay; S: string;
      begin
        W := Word('a'); Day := TDay(W); Pair := TPair(W); TPair(W).Lo := 1;
        Pair := <!invalid-cast TPair(L)!>;
        L := <!invalid-cast LongInt(S)!>;
        W := <!invalid-cast Word(1.5)!>;
        W := <!invalid-cast Word(1, 2)!>;
      end.`);
  });

  it('check a compound assignment as its operator', () => {
    inFpc(`
      var N: Integer; S: string;
      begin
        N += 1; N *= 2; S += 'x';
        <!invalid-operands N += 'x'!>;
        <!invalid-operands S -= 'x'!>;
      end.`);
  });

  it('tells two types of one name apart by their units', () => {
    const project = checkMarks(`
      uses Left, Right;
      var A: Left.TItem; B: Right.TItem;
      begin A := <!incompatible-types B!> end.
      //- left.pas
      unit Left; interface type TItem = record end; implementation end.
      //- right.pas
      unit Right; interface type TItem = record end; implementation end.`);
    assert.match(project.diagnostics()[0].message, /`Left.TItem`.*`Right.TItem`/);
  });

  it('takes a value that a cast has put outside its enumeration', () => {
    inDelphiMode('type TSide = (Left, Right); var Side: TSide; begin Side := TSide(-1) end.');
  });

  it('makes a dynamic array of characters from a constant string only', () => {
    inObjfpc(`
      var Letters: array of Char; Name: AnsiString;
      begin
        Letters := 'abc';
        Letters := <!incompatible-types Name!>;
      end.`);
  });
});
