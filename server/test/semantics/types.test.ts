import { inFpc, inTurbo, withNoMode } from './modes';

describe('type declarations', () => {
  it('bound a subrange by ordinal constants of one type, in order', () => {
    inFpc(`
      var N: Integer;
      type TDigit = 0..9; TLower = 'a'..'z'; TOne = 1..1;
      type TDown = <!invalid-range 9..0!>;
      type TMixed = <!invalid-range 1..'z'!>;
      type TReal = <!constant-expected 0.5!>..2;
      type TOpen = 1..<!constant-expected N!>;
      begin end.`);
  });

  it('index an array by an ordinal type without gaps', () => {
    inFpc(`
      type TCoin = (Penny = 1, Dime = 10);
      type TByChar = array[Char, Boolean] of Byte;
      type TByReal = array[<!ordinal-expected Real!>] of Byte;
      type TByCoin = array[<!invalid-type TCoin!>] of Byte;
      type THuge = <!invalid-type array[0..High(Int64) div 2] of Int64!>;
      begin end.`);
  });

  it('keep a set within 0..255', () => {
    inFpc(`
      type TBytes = set of Byte; TLetters = set of 'a'..'z';
      type TWords = set of <!invalid-type Word!>;
      type TSigned = set of <!invalid-type -1..1!>;
      type TReals = set of <!ordinal-expected Real!>;
      begin end.`);
  });

  it('keep a short string within 255 characters', () => {
    inTurbo(`
      type TLongest = string[255];
      type TLonger = string[<!invalid-type 256!>];
      type TEmpty = string[<!invalid-type 0!>];
      type TOdd = string[<!constant-expected 1.5!>];
      begin end.`);
  });

  it('keep counted references out of a typed file', () => {
    inFpc(`
      type TEntry = record Name: string[20] end;
      type TEntries = file of TEntry;
      type TLines = file of <!invalid-type AnsiString!>;
      begin end.`);
  });

  it('let a pointer name a type further down its section', () => {
    inFpc(`
      type PNode = ^TNode; TNode = record Next: PNode end;
      type PLost = ^<!undeclared-name TLost!>;
      var Node: PNode;
      begin Node^.Next^.Next := nil end.`);
  });

  it('number an enumeration with integer constants', () => {
    inFpc(`
      type TLevel = (Calm = 1, Windy, Storm = Ord(Windy) + 5);
      type TNamed = (First = <!constant-expected 'one'!>);
      begin end.`);
  });

  it("need a type's name for a parameter or a result", () => {
    inFpc(`
      type TRow = array[1..3] of Byte;
      procedure Named(Row: TRow; Open: array of Byte); begin end;
      procedure Written(Row: <!type-name-expected array[1..3] of Byte!>); begin end;
      procedure Pointed(P: <!type-name-expected ^Byte!>); begin end;
      function Ranged: <!type-name-expected 1..3!>; begin end;
      begin end.`);
  });

  it('place an absolute variable over another that does not move', () => {
    inFpc(`
      var Whole: LongInt; Row: array of Byte;
      var Bytes: array[0..3] of Byte absolute Whole;
      var Moving: Byte absolute <!invalid-absolute Row[0]!>;
      var Lost: Byte absolute <!undeclared-name Nowhere!>;
      begin end.`);
  });

  it('index arrays, strings and typed pointers only', () => {
    inFpc(`
      var Grid: array[1..2, 'a'..'b'] of Byte; S: string; P: PByte; N: Integer;
      begin
        Grid[1, 'a'] := Grid[2]['b'] + P[3] + Ord(S[1]);
        N := N[<!not-indexable 1!>];
        N := Grid[1, <!incompatible-types 2!>];
        N := Grid[1, 'a', <!not-indexable 1!>];
        N := Ord(S[<!incompatible-types 1.5!>]);
      end.`);
  });

  it('give element 0 to short strings only', () => {
    inFpc(`
      var Short: ShortString; Long: AnsiString;
      begin
        Short[0] := #0;
        Long[<!not-indexable 0!>] := #0;
      end.`);
  });

  it('dereference pointers only', () => {
    inFpc(`
      var P: ^Integer; Raw: Pointer; N: Integer;
      begin
        N := P^ + Integer(Raw^);
        N := N<!not-a-pointer ^!>;
        N := <!incompatible-types Raw^!>;
      end.`);
  });

  it("takes a shared unit's types as the same, whichever project it was read for", () => {
    withNoMode(`
      uses Shapes, Drawing;
      var Shape: TShape; Colour: TColour;
      begin
        Draw(Shape, Colour);
        Colour := Background;
      end.
      //- shapes.pas
      unit Shapes; interface type TShape = record end; TColour = (Red, Blue); implementation end.
      //- app/pascal.json
      { "version": 1, "dialect": "delphi", "unitPaths": [".."] }
      //- app/drawing.pas
      unit Drawing; interface uses Shapes;
      var Background: TColour;
      procedure Draw(var Shape: TShape; var Colour: TColour); external;
      implementation end.`);
  });
});
